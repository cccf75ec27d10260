/** Reads ELF and Intel HEX files. */
@NullMarked
package dev.comseg.avr.image;

import org.jspecify.annotations.NullMarked;
