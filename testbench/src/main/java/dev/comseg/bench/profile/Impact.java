package dev.comseg.bench.profile;

import dev.comseg.bench.Rule;

/** What a fault does to the screen. It decides which finding is named as the cause. */
public enum Impact {
  /** The chip takes other bytes than were meant, so nothing after it can be trusted. */
  GARBLES,
  /** The screen differs from what was meant, in a way of its own. */
  SPOILS,
  /** The model shows what was meant, but a real chip may not. */
  RISKS,
  /** It is only there because the chip refused an instruction. */
  FOLLOWS_REFUSAL,
  /** It came of bytes that were garbled, before a start-up put the chip in step again. */
  FOLLOWS_LOST_PHASE;

  /** Returns what most faults of a rule do. */
  public static Impact usualFor(Rule rule) {
    return switch (rule) {
      case NO_ACKNOWLEDGE,
          UNKNOWN_LEVEL,
          STUCK_LINE,
          CROSSED_LINES,
          LATE_CAPTURE,
          CAPTURE_GAP,
          NO_TRANSFERS,
          PARTIAL_TRANSFER ->
          GARBLES;
      case NO_PANEL_SUPPLY,
          BOTH_CONVERTERS,
          WRONG_MODE,
          TEXT_IN_CGRAM,
          TEXT_ENCODING,
          TEXT_OFF_SCREEN ->
          SPOILS;
      default -> RISKS;
    };
  }
}
