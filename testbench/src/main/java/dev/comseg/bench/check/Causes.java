package dev.comseg.bench.check;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Impact;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The findings of a run, sorted for a reader: first the one that best explains the screen.
 *
 * @param cause absent if there is no error and no warning
 * @param consequences what is likely to go away with the cause
 * @param others what stands on its own, the worst first
 * @param unjudged the limits that a capture's samples are too far apart to judge
 * @param all every one of these, the worst first
 */
public record Causes(
    Optional<Finding> cause,
    List<Finding> consequences,
    List<Finding> others,
    List<Finding> unjudged,
    List<Finding> all) {
  private static final List<Impact> BY_WEIGHT =
      List.of(
          Impact.GARBLES,
          Impact.SPOILS,
          Impact.RISKS,
          Impact.FOLLOWS_REFUSAL,
          Impact.FOLLOWS_LOST_PHASE);

  /** These lie in the wires or the recording, so they were there before the first byte. */
  private static final List<Rule> FROM_THE_START =
      List.of(
          Rule.NO_ACKNOWLEDGE,
          Rule.UNKNOWN_LEVEL,
          Rule.STUCK_LINE,
          Rule.CROSSED_LINES,
          Rule.LATE_CAPTURE,
          Rule.NO_TRANSFERS);

  /** Among faults that spoil the screen, each of these hides or brings about those after it. */
  private static final List<Rule> SPOILERS =
      List.of(
          Rule.BOTH_CONVERTERS,
          Rule.NO_PANEL_SUPPLY,
          Rule.WRONG_MODE,
          Rule.POWER_ON_WAIT,
          Rule.RESET_RECOVERY,
          Rule.WRITE_WHILE_BUSY);

  /** These come after a broken limit, which may spoil all of a real screen and not just a part. */
  private static final List<Rule> OF_THE_TEXT =
      List.of(Rule.TEXT_IN_CGRAM, Rule.TEXT_ENCODING, Rule.TEXT_OFF_SCREEN);

  private static final Set<Rule> REFUSALS =
      Set.of(Rule.POWER_ON_WAIT, Rule.RESET_RECOVERY, Rule.WRITE_WHILE_BUSY);

  /** What wrong bytes can bring about. The bus's own timing is as it is, whatever the bytes. */
  private static final Set<Rule> OF_THE_BYTES =
      Set.of(
          Rule.NO_TRANSFERS,
          Rule.LATE_CAPTURE,
          Rule.PARTIAL_TRANSFER,
          Rule.WRITE_WHILE_BUSY,
          Rule.BOTH_CONVERTERS,
          Rule.RAM_ACCESS_SPEED,
          Rule.ENGINEERING_MODE,
          Rule.NO_PANEL_SUPPLY,
          Rule.DISPLAY_OFF,
          Rule.READ_MISMATCH,
          Rule.UNSPECIFIED_BEHAVIOUR,
          Rule.TEXT_OFF_SCREEN,
          Rule.TEXT_IN_CGRAM,
          Rule.WRONG_MODE,
          Rule.TEXT_ENCODING);

  /** Takes the findings as the checks give them. */
  public static Causes of(List<Finding> findings) {
    List<Occurrences> found = findings.stream().map(Occurrences.class::cast).toList();
    Optional<Occurrences> cause =
        found.stream().filter(one -> one.severity() != Severity.NOTE).min(likeliestAmong(found));
    List<Finding> consequences = new ArrayList<>();
    List<Finding> others = new ArrayList<>();
    List<Finding> unjudged = new ArrayList<>();
    List<Finding> all = new ArrayList<>();
    for (Occurrences one : found) {
      if (cause.isPresent() && cause.get().equals(one)) {
        all.add(one);
      } else if (cause.isPresent() && follows(one, cause.get())) {
        // Its own cure would treat the symptom.
        String cure = "This likely follows from " + cause.get().rule().id() + "; mend that first.";
        Occurrences symptom =
            one.reworded(
                new Explanation(one.message(), one.consequence(), cure),
                one.severity(),
                one.impact());
        consequences.add(symptom);
        all.add(symptom);
      } else {
        (one.isUnjudged() ? unjudged : others).add(one);
        all.add(one);
      }
    }
    return new Causes(
        cause.map(Finding.class::cast),
        List.copyOf(consequences),
        List.copyOf(others),
        List.copyOf(unjudged),
        List.copyOf(all));
  }

  private static Comparator<Occurrences> likeliestAmong(List<Occurrences> found) {
    return Comparator.<Occurrences>comparingInt(one -> BY_WEIGHT.indexOf(weightOf(one, found)))
        .thenComparingInt(one -> placeOf(one, weightOf(one, found)))
        .thenComparing(Occurrences.ORDER);
  }

  /** A refusal weighs as much as what it can be seen to have done. */
  private static Impact weightOf(Occurrences one, List<Occurrences> found) {
    if (!REFUSALS.contains(one.rule())) {
      return one.severity() == Severity.ERROR && one.limit().isPresent()
          ? Impact.SPOILS
          : one.impact();
    }
    if (one.impact() == Impact.GARBLES
        && found.stream()
            .anyMatch(
                other -> other.rule() == Rule.PARTIAL_TRANSFER && other.first() >= one.first())) {
      return Impact.GARBLES;
    }
    boolean spoils =
        one.impact() != Impact.RISKS
            || found.stream().anyMatch(other -> other.impact() == Impact.FOLLOWS_REFUSAL);
    return spoils ? Impact.SPOILS : Impact.RISKS;
  }

  private static int placeOf(Occurrences one, Impact weight) {
    List<Rule> order =
        weight == Impact.GARBLES ? FROM_THE_START : weight == Impact.SPOILS ? SPOILERS : List.of();
    return order.contains(one.rule())
        ? order.indexOf(one.rule())
        : order.size() + 1 + OF_THE_TEXT.indexOf(one.rule());
  }

  private static boolean follows(Occurrences one, Occurrences cause) {
    if (one.impact() == Impact.FOLLOWS_LOST_PHASE) {
      return cause.rule() == Rule.PARTIAL_TRANSFER;
    }
    if (REFUSALS.contains(cause.rule())) {
      return one.impact() == Impact.FOLLOWS_REFUSAL
          || (cause.impact() == Impact.GARBLES
              && isGarbledBy(one, cause)
              && one.rule() != Rule.WRITE_WHILE_BUSY);
    }
    return switch (cause.rule()) {
      case TEXT_ENCODING ->
          one.first() >= cause.first()
              && (one.rule() == Rule.TEXT_OFF_SCREEN
                  || one.topic().equals(CgramCheck.UNDEFINED_PATTERN));

      default -> cause.impact() == Impact.GARBLES && isGarbledBy(one, cause);
    };
  }

  private static boolean isGarbledBy(Occurrences one, Occurrences cause) {
    // A lost nibble phase shows only some bytes after it began, so its time proves nothing.
    boolean before =
        (cause.rule() == Rule.WRONG_MODE || cause.rule() == Rule.CAPTURE_GAP)
            && one.last() < cause.first();
    return OF_THE_BYTES.contains(one.rule()) && !before;
  }
}
