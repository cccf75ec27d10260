/** Measures comseg beside other tools, in one run and on the same work. */
@NullMarked
package dev.comseg.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
