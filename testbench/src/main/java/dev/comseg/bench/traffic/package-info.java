/**
 * Judges whether the activity on some wires is a display's start-up and text, and finds the pinout
 * or the fault under which it would be. It knows the instructions that all the chips share, and no
 * one chip.
 */
package dev.comseg.bench.traffic;
