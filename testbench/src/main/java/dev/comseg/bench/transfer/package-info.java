/** The bytes that cross the bus, as the chip itself takes them. */
package dev.comseg.bench.transfer;
