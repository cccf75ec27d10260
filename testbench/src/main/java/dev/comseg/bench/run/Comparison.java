package dev.comseg.bench.run;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Severity;
import dev.comseg.waves.io.BadInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One firmware on every chip, each at its nominal oscillator. */
public record Comparison(List<Outcome> outcomes) {
  /**
   * How it went on one chip.
   *
   * @param report absent if the chip cannot be given this firmware at all
   * @param refusal why not, as when it lacks the bus or the panel
   */
  public record Outcome(Chip chip, Optional<Report> report, Optional<BadInputException> refusal) {
    public boolean works() {
      return report.map(Report::passed).orElse(false);
    }

    /** Returns the earliest error. */
    public Optional<Finding> firstError() {
      return report.stream()
          .flatMap(run -> run.findings().stream())
          .filter(finding -> finding.severity() == Severity.ERROR)
          .min(Comparator.comparingLong(Finding::first));
    }
  }

  /**
   * Runs the firmware, which is built anew from each chip's settings.
   *
   * @throws BadInputException if no chip can be given it, since then the input is at fault
   */
  public static Comparison of(Settings options, Function<Settings, Experiment> firmware) {
    List<Outcome> outcomes =
        Arrays.stream(Chip.values()).map(chip -> on(chip, options, firmware)).toList();
    if (outcomes.stream().allMatch(outcome -> outcome.report.isEmpty())) {
      throw outcomes.get(0).refusal.orElseThrow();
    }
    return new Comparison(outcomes);
  }

  /** Whether it works on every chip that can be given it. */
  public boolean passed() {
    return outcomes.stream().allMatch(outcome -> outcome.works() || outcome.report.isEmpty());
  }

  private static Outcome on(Chip chip, Settings options, Function<Settings, Experiment> firmware) {
    try {
      Report report = firmware.apply(options.movedTo(chip)).record(List.of());
      return new Outcome(chip, Optional.of(report), Optional.empty());
    } catch (BadInputException refusal) {
      return new Outcome(chip, Optional.empty(), Optional.of(refusal));
    } catch (IllegalArgumentException unfit) {
      BadInputException refusal = new BadInputException(String.valueOf(unfit.getMessage()));
      return new Outcome(chip, Optional.empty(), Optional.of(refusal));
    }
  }
}
