/**
 * Turns a user's Verilog or VHDL into our netlist, in these steps:
 *
 * <ol>
 *   <li>{@code Sources} copies the files to a scratch folder, where {@code Ghdl} turns VHDL into
 *       Verilog and {@code Yosys} turns Verilog into a JSON netlist.
 *   <li>{@code Flattener} reads that into a {@code CellGraph}: cells joined by numbered bits.
 *   <li>{@code Tristates} splits each bit that can be z into a value and an enable.
 *   <li>{@code CellOrder} puts each cell after those that feed it, or finds the loop.
 *   <li>{@code Importer} builds the netlist from {@code LogicCells}, {@code FlipFlop}s and {@code
 *       MemoryCell}s.
 * </ol>
 */
package dev.comseg.bench.drive.yosys;
