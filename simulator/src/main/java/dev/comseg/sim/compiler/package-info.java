/**
 * Turns a netlist into a JVM class, in these steps:
 *
 * <ol>
 *   <li>{@code WordSplitter} cuts every value into words of at most 64 bits, and {@code Simplifier}
 *       folds constants and merges equal logic as it goes. Wires vanish: they are worked out where
 *       used.
 *   <li>{@code Program} gathers what happens on each edge of the main clock, and on all other
 *       edges.
 *   <li>{@code Branches} merges conditions that begin with the same test into a tree.
 *   <li>{@code Scheduler} orders statements so that most registers can be updated in place.
 *   <li>{@code Attention} finds which assignments can make an edge or change a watched signal.
 *   <li>{@code ClassEmitter} writes the bytecode, in methods that HotSpot is willing to compile.
 * </ol>
 *
 * <p>{@code Compiled} and {@code ClassCache} keep the result, in the process and between processes.
 */
package dev.comseg.sim.compiler;
