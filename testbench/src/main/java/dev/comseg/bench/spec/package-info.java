/** The datasheets' numbers, as data. */
package dev.comseg.bench.spec;
