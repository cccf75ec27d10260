/** The RS0012 and WS0010, and the blocks that only the OLED chips have. */
package dev.comseg.chips.oled;
