/**
 * The ports to the microprocessor. Each turns its pins into {@link dev.comseg.chips.bus.Transfer}s.
 */
package dev.comseg.chips.bus;
