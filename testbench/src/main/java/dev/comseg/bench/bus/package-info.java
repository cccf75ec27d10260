/** The wires between a microprocessor and a display, whatever is at either end. */
package dev.comseg.bench.bus;
