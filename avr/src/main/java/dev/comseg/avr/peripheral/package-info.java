/** The ATmega328P's pins, and the blocks behind its I/O registers. */
@NullMarked
package dev.comseg.avr.peripheral;

import org.jspecify.annotations.NullMarked;
