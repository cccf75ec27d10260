package dev.comseg.chips.core;

import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Hands what the bus side holds to the scan side, with no synchroniser. Waiting for one would cap
 * the bus at the oscillator's pace, and the scan reads everything again in the next frame anyway.
 */
public final class ScanInputs {
  private final Scope scope;

  public ScanInputs(Scope scope) {
    this.scope = scope;
  }

  public Signal setting(String name, Signal value) {
    return scope.crossing(
        name, value, "a setting: caught as it changes, it spoils one frame at most");
  }

  public Signal ramWord(String name, Signal value) {
    return scope.crossing(
        name, value, "a RAM's second port: a word caught as it is written is wrong for one line");
  }
}
