/** Turns a run of our engine into a self-checking testbench for the exported Verilog. */
package dev.comseg.sim.verilog;
