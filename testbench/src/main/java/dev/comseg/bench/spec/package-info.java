/** The vocabulary of a datasheet: limits, execution times, and the values on a board. */
package dev.comseg.bench.spec;
