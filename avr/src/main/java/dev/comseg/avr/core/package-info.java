/** The AVR core: instructions, the data space, interrupts and time. */
@NullMarked
package dev.comseg.avr.core;

import org.jspecify.annotations.NullMarked;
