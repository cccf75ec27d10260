package dev.comseg.bench.mutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.comseg.bench.board.Sabotage;
import dev.comseg.chips.ChipDesign;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** JUnit tests, sorted by the chips that they build, to be run against one fault after another. */
final class ChipTests {
  /** It compares two engines on one netlist, so no fault of that netlist can fail it. */
  private static final String BLIND = ".*EnginesTest";

  /** A test with a fault may take so many times as long as without, and so many seconds more. */
  private static final int PATIENCE = 10;

  private record Case(String id, long nanoseconds) {}

  private final Launcher launcher = LauncherFactory.create();
  private final Map<ChipDesign, List<Case>> byChip = new EnumMap<>(ChipDesign.class);

  /** Runs the tests on sound chips, where they must all pass. */
  ChipTests(DiscoverySelector... selectors) {
    for (String id : idsOf(selectors)) {
      long start = System.nanoTime();
      Sabotage.Survey survey = Sabotage.survey(() -> passes(id));
      Case test = new Case(id, System.nanoTime() - start);
      assertThat(survey.passed()).as("%s, with no fault", id).isTrue();
      survey.chips().forEach(chip -> of(chip).add(test));
    }
    byChip.values().forEach(tests -> tests.sort(Comparator.comparingLong(Case::nanoseconds)));
  }

  int countFor(ChipDesign chip) {
    return of(chip).size();
  }

  /** Returns the first test to fail with a fault. The order of the tests changes only the time. */
  Optional<String> catcherOf(ChipDesign chip, Mutant fault) {
    List<Case> tests = of(chip);
    Optional<Case> catcher =
        Sabotage.with(chip, fault, () -> tests.stream().filter(t -> !passesInTime(t)).findFirst());
    catcher.ifPresent(
        test -> {
          assertThat(passes(test.id())).as("%s, with the fault gone", test.id()).isTrue();
          // What has caught one fault is likely to catch the next.
          tests.remove(test);
          tests.add(0, test);
        });
    return catcher.map(Case::id);
  }

  private List<Case> of(ChipDesign chip) {
    return byChip.computeIfAbsent(chip, unused -> new ArrayList<>());
  }

  /** The cases of a parameterised test have no ids until it runs. */
  private List<String> idsOf(DiscoverySelector... selectors) {
    List<String> ids = new ArrayList<>();
    run(
        new TestExecutionListener() {
          @Override
          public void executionStarted(TestIdentifier test) {
            if (test.isTest()) {
              ids.add(test.getUniqueId());
            }
          }
        },
        selectors);
    return ids;
  }

  /** A broken chip may stay busy for ever, so a test that takes far too long is interrupted. */
  private boolean passesInTime(Case test) {
    try {
      return assertTimeoutPreemptively(
          Duration.ofNanos(PATIENCE * test.nanoseconds()).plusSeconds(PATIENCE),
          () -> passes(test.id()));
    } catch (AssertionError tooLong) {
      return false;
    }
  }

  private boolean passes(String id) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    run(listener, selectUniqueId(id));
    return listener.getSummary().getTotalFailureCount() == 0;
  }

  private void run(TestExecutionListener listener, DiscoverySelector... selectors) {
    launcher.execute(
        LauncherDiscoveryRequestBuilder.request()
            .selectors(selectors)
            .filters(ClassNameFilter.excludeClassNamePatterns(BLIND))
            .build(),
        listener);
  }
}
