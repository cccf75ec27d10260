package dev.comseg.avr.core;

/** The firmware did something after which a real processor's behaviour means nothing. */
public final class Crash extends RuntimeException {
  private final CallStack stack;

  Crash(String message, CallStack stack) {
    super(message);
    this.stack = stack;
  }

  /** Returns the instruction to blame. */
  public CallStack stack() {
    return stack;
  }
}
