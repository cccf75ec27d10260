/** Puts one run together, or a sweep of them, and gives its report. */
package dev.comseg.bench.run;
