package dev.comseg.netlist;

import org.jspecify.annotations.Nullable;

/**
 * A clock edge, with an optional asynchronous reset. While the reset is 1, the registers hold their
 * initial values and edges do nothing, to memories either.
 */
public record Clocking(Net clock, boolean rising, @Nullable Net reset) {}
