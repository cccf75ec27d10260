package dev.comseg.bench.report;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Supply;
import dev.comseg.bench.analog.Rail;
import dev.comseg.bench.check.Checks;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.rig.Rig;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What came of a script or capture.
 *
 * @param rig the run that gave the screen, at its end
 * @param bothScreens present if a chip refused writes of a capture
 */
public record Report(
    String name,
    Rig rig,
    Screen screen,
    Optional<BothScreens> bothScreens,
    List<Finding> findings,
    List<Margin> margins,
    List<FailedExpectation> failures) {

  /** What the datasheet's slowest chip shows, and what the firmware meant. */
  public record BothScreens(Screen slowest, Screen meant) {}

  /** The rules about when things happen, as opposed to what is sent. */
  private static final Set<Rule> OF_TIMING = EnumSet.range(Rule.ADDRESS_SETUP, Rule.BUS_CONTENTION);

  /** Scans the last frame, and gathers the results. */
  public static Report atEndOf(String name, Rig rig, List<FailedExpectation> failures) {
    Screen screen = rig.scan();
    return new Report(
        name,
        rig,
        screen,
        Optional.empty(),
        rig.checks().findings(),
        rig.checks().margins(),
        failures);
  }

  public Setup setup() {
    return rig.board().setup();
  }

  /** Returns the length of the run in picoseconds. */
  public long time() {
    return rig.board().timeline().elapsed();
  }

  public long cycles() {
    return rig.board().timeline().cycles();
  }

  /** Returns each controller's panel supply, the master's first; none unless the run is analog. */
  public List<Supply> supplies() {
    List<Supply> supplies = new ArrayList<>();
    for (Rail rail : rig.rails()) {
      supplies.add(rail.reading());
    }
    return supplies;
  }

  public long refusedTransfers() {
    return rig.transfers().refusedCount();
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
    return new Report(
        name,
        rig,
        screen,
        Optional.of(new BothScreens(screen, patient.screen)),
        findings,
        margins,
        failures);
  }

  /** Gives this patient run's report the verdict on the timing as it was recorded. */
  public Report judgedAs(Report recorded) {
    List<Finding> merged = new ArrayList<>();
    recorded.findings.stream()
        .filter(finding -> OF_TIMING.contains(finding.rule()))
        .forEach(merged::add);
    findings.stream().filter(finding -> !OF_TIMING.contains(finding.rule())).forEach(merged::add);
    merged.sort(Checks.ORDER);
    Optional<BothScreens> both =
        recorded.refusedTransfers() == 0
            ? Optional.empty()
            : Optional.of(new BothScreens(recorded.screen, screen));
    return new Report(name, rig, screen, both, merged, recorded.margins, failures);
  }
}
