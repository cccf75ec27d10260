/** The HD44780U, its clone the ST7066U, and the HD44100 that gives them more columns. */
package dev.comseg.chips.hd44780;
