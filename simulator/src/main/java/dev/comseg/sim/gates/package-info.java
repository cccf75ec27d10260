/** Evaluates a circuit gate by gate, with no delays or with one on every gate. */
package dev.comseg.sim.gates;
