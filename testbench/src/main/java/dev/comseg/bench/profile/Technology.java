package dev.comseg.bench.profile;

/** What the panel is made of. */
public enum Technology {
  /** Dots emit light. The selected COM line sinks their current, so it is the one at 0. */
  OLED,
  /** Dots block light. The selected COM line is the one at 1. */
  LCD
}
