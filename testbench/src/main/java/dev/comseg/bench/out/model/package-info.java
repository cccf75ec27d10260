/**
 * A whole display module as one Verilog file, for a user's own simulator. The resources beside
 * these classes hold the fixed text, and follow the Java checks of the same names.
 */
package dev.comseg.bench.out.model;
