/** The whole microcontroller, as a board sees it. */
@NullMarked
package dev.comseg.avr;

import org.jspecify.annotations.NullMarked;
