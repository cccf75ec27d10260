/** Measures comseg alone, for tuning it. */
@NullMarked
package dev.comseg.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
