/** Waveforms of a run, and the GTKWave view that lays them out. */
package dev.comseg.bench.out.trace;
