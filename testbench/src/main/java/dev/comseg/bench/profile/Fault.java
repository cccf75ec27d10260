package dev.comseg.bench.profile;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import java.util.function.Supplier;

/**
 * Something that a check has seen, with no limit to measure it by.
 *
 * @param topic faults of one rule and topic make one finding, in the words of the first
 * @param words made only when the finding is shown, so from values that no longer change
 */
public record Fault(
    Rule rule, Severity severity, String topic, Supplier<Explanation> words, Impact impact) {
  public Fault(Rule rule, Severity severity, String topic, Supplier<Explanation> words) {
    this(rule, severity, topic, words, Impact.usualFor(rule));
  }

  public Fault with(Impact other) {
    return new Fault(rule, severity, topic, words, other);
  }

  public static Fault error(Rule rule, String topic, Supplier<Explanation> words) {
    return new Fault(rule, Severity.ERROR, topic, words);
  }

  public static Fault error(
      Rule rule, String topic, String message, String consequence, String cure) {
    return error(rule, topic, () -> new Explanation(message, consequence, cure));
  }

  public static Fault warning(Rule rule, String topic, Supplier<Explanation> words) {
    return new Fault(rule, Severity.WARNING, topic, words);
  }

  public static Fault warning(
      Rule rule, String topic, String message, String consequence, String cure) {
    return warning(rule, topic, () -> new Explanation(message, consequence, cure));
  }

  public static Fault note(
      Rule rule, String topic, String message, String consequence, String cure) {
    return new Fault(rule, Severity.NOTE, topic, () -> new Explanation(message, consequence, cure));
  }

  /** Firmware relies on a choice of ours that the datasheet leaves open. */
  public static Fault unspecified(String topic, String message, String consequence, String cure) {
    return warning(Rule.UNSPECIFIED_BEHAVIOUR, topic, message, consequence, cure);
  }

  /** Says why a run ends with a dark screen. */
  public static Fault dark(String topic, String why, String cure) {
    return note(Rule.DISPLAY_OFF, topic, why, "The screen is dark.", cure);
  }
}
