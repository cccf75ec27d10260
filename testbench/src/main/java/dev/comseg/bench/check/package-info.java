/** Judges what happens on the pins. Scripts, captures and Java tests all pass the same checks. */
package dev.comseg.bench.check;
