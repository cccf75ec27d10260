/**
 * An elaborated design as plain data. The engines, the gates and the Verilog all derive from it.
 *
 * <p>Values are unsigned and have two states. Expressions form a graph without cycles and are
 * compared by identity, so every walk over them remembers the nodes that it has seen.
 */
package dev.comseg.netlist;
