package dev.comseg.bench.run;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Supply;
import dev.comseg.bench.board.Transfers;
import dev.comseg.bench.check.Causes;
import dev.comseg.bench.check.Checks;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.spec.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What came of a run. It is a value: nothing in it changes, and it holds no board.
 *
 * @param time the length of the run in picoseconds
 * @param bothScreens present if a chip refused writes of a capture
 * @param repaired the screen with a fault in the wires undone
 * @param supplies each controller's, the master's first; none unless the run is analog
 * @param wiring what drove the pins
 * @param serial what firmware sent to its UART; absent unless firmware ran
 */
public record Report(
    String name,
    Setup setup,
    long time,
    long cycles,
    Screen screen,
    Optional<BothScreens> bothScreens,
    Optional<Screen> repaired,
    List<Supply> supplies,
    Transfers.Totals transfers,
    List<Finding> findings,
    List<Margin> margins,
    List<FailedExpectation> failures,
    Connections wiring,
    Optional<String> serial) {
  /** What the datasheet's slowest chip shows, and what the firmware meant. */
  public record BothScreens(Screen slowest, Screen meant) {}

  public Report {
    supplies = List.copyOf(supplies);
    findings = List.copyOf(findings);
    margins = List.copyOf(margins);
    failures = List.copyOf(failures);
  }

  /** Returns the findings as a reader is to get them. */
  public Causes causes() {
    return Causes.of(findings);
  }

  public long count(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }

  /** Whether there is neither an error nor a failed expectation. */
  public boolean passed() {
    return count(Severity.ERROR) == 0 && failures.isEmpty();
  }

  /** Adds the screen of a patient run to this run's report. */
  public Report beside(Report patient) {
    return with(Optional.of(new BothScreens(screen, patient.screen)), findings, margins);
  }

  /** Gives this patient run's report the verdict on the timing as it was recorded. */
  public Report judgedAs(Report recorded) {
    List<Finding> merged =
        Stream.concat(
                recorded.findings.stream().filter(Report::isOfTiming),
                findings.stream().filter(finding -> !isOfTiming(finding)))
            .sorted(Checks.ORDER)
            .toList();
    Optional<BothScreens> both =
        recorded.transfers.refused() == 0
            ? Optional.empty()
            : Optional.of(new BothScreens(recorded.screen, screen));
    return with(both, merged, recorded.margins);
  }

  public Report withSerial(String text) {
    return with(bothScreens, findings, margins, repaired, wiring, Optional.of(text));
  }

  public Report wiredAs(Connections found) {
    return with(bothScreens, findings, margins, repaired, found, serial);
  }

  public Report repairedTo(Screen meant) {
    return with(bothScreens, findings, margins, Optional.of(meant), wiring, serial);
  }

  /** Returns what the firmware meant, where a fault or a refusal kept that from the chip. */
  public Optional<Screen> intended() {
    return repaired.or(() -> bothScreens.map(BothScreens::meant));
  }

  private Report with(Optional<BothScreens> both, List<Finding> found, List<Margin> measured) {
    return with(both, found, measured, repaired, wiring, serial);
  }

  private Report with(
      Optional<BothScreens> both,
      List<Finding> found,
      List<Margin> measured,
      Optional<Screen> mended,
      Connections connections,
      Optional<String> sent) {
    return new Report(
        name,
        setup,
        time,
        cycles,
        screen,
        both,
        mended,
        supplies,
        transfers,
        found,
        measured,
        failures,
        connections,
        sent);
  }

  /** Whether a finding is about when things happen, as opposed to what is sent. */
  private static boolean isOfTiming(Finding finding) {
    Rule rule = finding.rule();
    return rule == Rule.CLOCK_DUTY
        || rule == Rule.BUS_CONTENTION
        || Arrays.stream(Span.values()).anyMatch(span -> span.rule() == rule);
  }
}
