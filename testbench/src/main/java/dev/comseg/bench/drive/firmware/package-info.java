/** Runs an ATmega328P's firmware against the live board. */
@NullMarked
package dev.comseg.bench.drive.firmware;

import org.jspecify.annotations.NullMarked;
