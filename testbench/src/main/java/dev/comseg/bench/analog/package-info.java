/** Circuits that stay outside the netlist: the oscillator, coils, capacitors and loads. */
package dev.comseg.bench.analog;
