/**
 * Fast-forward: skips cycles that repeat, and leaves the state that simulating them would have.
 *
 * <p>It works while no input changes, and knows nothing but the netlist:
 *
 * <ol>
 *   <li>{@code Motion} finds the registers that can still change. All others count as constants.
 *   <li>{@code Division} divides those into <em>timers</em>, which run by themselves, and the
 *       <em>core</em>, which reads the timers only now and then. In a display controller the core
 *       is the scan, and it reads the blink timer once a frame.
 *   <li>{@code Timer} works out a timer's whole future by arithmetic.
 *   <li>{@code History} notes the core's state at each reading, and where it went from there. The
 *       same state and the same reading must lead to the same place again, so the future can be
 *       walked from note to note.
 *   <li>{@code Attempt} jumps to the last time at which the core is as it is now. Only the timers
 *       have to be set, and no signal that has a listener changes.
 *   <li>{@code FastForward} decides when all that is worth trying.
 * </ol>
 */
package dev.comseg.sim.skip;
