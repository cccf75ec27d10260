/** One script or capture on many chips: the corners of the datasheet, and a random sample. */
package dev.comseg.bench.sweep;
