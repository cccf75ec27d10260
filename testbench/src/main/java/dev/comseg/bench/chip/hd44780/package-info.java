/** The profiles of the HD44780U and the ST7066U. */
package dev.comseg.bench.chip.hd44780;
