/** Evaluates a circuit of gates, with no delays or with one on every gate. */
package dev.comseg.sim.gates;
