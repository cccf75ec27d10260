/**
 * A netlist lowered to one-bit gates and flip-flops, with memories left as macros. Start at {@link
 * dev.comseg.gates.Circuit}.
 *
 * <p>A word is a list of nodes, the least significant bit first.
 */
package dev.comseg.gates;
