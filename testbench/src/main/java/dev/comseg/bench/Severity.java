package dev.comseg.bench;

import java.util.Locale;

/** How much a finding matters, the worst first. */
public enum Severity {
  /** The datasheet is broken. */
  ERROR,
  /** Allowed or not specified, but a likely cause of trouble. */
  WARNING,
  /** An explanation, or something that could not be judged. */
  NOTE;

  /** Returns the name in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
