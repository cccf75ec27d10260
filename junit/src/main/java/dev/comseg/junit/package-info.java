/** Gives a JUnit Jupiter test its bench; begin at {@link dev.comseg.junit.WithBench}. */
package dev.comseg.junit;
