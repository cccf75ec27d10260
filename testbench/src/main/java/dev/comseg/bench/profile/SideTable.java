package dev.comseg.bench.profile;

import dev.comseg.sim.Probe;

/**
 * A second instruction table, which firmware enters for a few settings and must then leave.
 *
 * @param name completes "while the chip was in ..."
 * @param isOn whether the decoder is in it
 * @param exit says how to leave it
 */
public record SideTable(String name, Probe isOn, String exit) {}
