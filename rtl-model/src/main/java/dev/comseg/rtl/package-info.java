/**
 * Describes clocked hardware in Java. Start at {@link dev.comseg.rtl.Design}.
 *
 * <p>The Java code runs once, and what it builds is the circuit: {@code count.plus(1)} adds nothing
 * up, it makes an adder.
 */
package dev.comseg.rtl;
