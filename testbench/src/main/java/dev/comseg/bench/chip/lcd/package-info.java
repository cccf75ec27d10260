/** The profile of the RW1067. */
package dev.comseg.bench.chip.lcd;
