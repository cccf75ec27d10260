/** The blocks that the OLED and LCD controllers have in common. */
package dev.comseg.chips.core;
