package dev.comseg.bench;

import java.util.OptionalLong;

/** Every breach of one rule and limit in a run. Times are picoseconds. Not for implementing. */
public interface Finding {
  /** Returns the rule. */
  Rule rule();

  /** Returns how much it matters. */
  Severity severity();

  /** Returns how often it happened. */
  long count();

  /** Returns when it first happened. */
  long first();

  /** Returns the worst measurement, if the rule is about a time. */
  OptionalLong measured();

  /** Returns the limit, if the rule is about a time. */
  OptionalLong limit();

  /** Returns the datasheet's symbol for the limit, or an empty string. */
  String symbol();

  /** Returns what happened. */
  String message();

  /** Returns what that does to the display. */
  String consequence();

  /** Returns what to change. */
  String cure();

  /** Returns where in the firmware it first happened, or an empty string if that is not known. */
  default String where() {
    return "";
  }
}
