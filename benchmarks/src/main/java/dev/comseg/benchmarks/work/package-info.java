/** The work that is measured, and comseg's ways of doing it. */
@NullMarked
package dev.comseg.benchmarks.work;

import org.jspecify.annotations.NullMarked;
