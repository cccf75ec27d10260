/** A board's chips as hardware: their Verilog, testbenches of a run, and gates with a delay. */
package dev.comseg.bench.out.hdl;
