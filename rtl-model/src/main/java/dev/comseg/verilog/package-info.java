/**
 * Writes a netlist as Verilog-2005, in three steps. {@link dev.comseg.verilog.ModuleSplitter} turns
 * each scope into a block whose expressions Verilog can spell, {@link dev.comseg.verilog.Ports}
 * finds what must pass between the blocks, and {@link dev.comseg.verilog.ModuleText} prints each
 * one.
 */
package dev.comseg.verilog;
