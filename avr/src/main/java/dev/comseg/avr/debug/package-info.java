/** Turns addresses into functions and lines, from symbols, DWARF or stabs. */
@NullMarked
package dev.comseg.avr.debug;

import org.jspecify.annotations.NullMarked;
