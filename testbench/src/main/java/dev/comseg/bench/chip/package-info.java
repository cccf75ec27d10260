/** The list of profiles. */
package dev.comseg.bench.chip;
