/** The outcome of a run, for people and for programs. */
package dev.comseg.bench.out.report;
