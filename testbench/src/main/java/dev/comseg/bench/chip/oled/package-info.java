/** The profiles of the RS0012 and the WS0010. */
package dev.comseg.bench.chip.oled;
