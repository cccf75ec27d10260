/** Quantities and names, as people write and read them. */
package dev.comseg.bench.text;
