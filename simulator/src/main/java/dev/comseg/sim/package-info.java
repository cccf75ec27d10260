/** Runs any design through time. Start at {@link dev.comseg.sim.Simulation}. */
package dev.comseg.sim;
