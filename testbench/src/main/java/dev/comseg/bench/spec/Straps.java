package dev.comseg.bench.spec;

import dev.comseg.bench.Bus;
import dev.comseg.chips.font.FontTable;
import java.util.Set;

/**
 * The choices that are soldered, and so become part of the board's netlist.
 *
 * @param cuts the cascade wires that are cut
 * @param rom the first or only table of the character ROM
 */
public record Straps(
    Bus bus,
    boolean externalClock,
    boolean shl,
    int i2cAddress,
    int dvrOhms,
    Set<String> cuts,
    FontTable rom) {}
