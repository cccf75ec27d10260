/**
 * The ports to the microprocessor. Each turns its pins into {@link dev.comseg.chips.bus.BusCycle}s.
 */
package dev.comseg.chips.bus;
