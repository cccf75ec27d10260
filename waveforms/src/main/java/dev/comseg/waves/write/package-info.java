/** Writes waveforms as VCD, and the GTKWave view that lays them out. */
package dev.comseg.waves.write;
