package dev.comseg.netlist;

import java.util.List;

/** All that one scope does on one clock edge, and the registers that it owns: an always block. */
public record ClockedProcess(
    String scope, Clocking clocking, List<Net> registers, List<Statement> body) {}
