/** The character generator ROM: its four font tables, our glyphs, and users' dumps. */
@NullMarked
package dev.comseg.chips.font;

import org.jspecify.annotations.NullMarked;
