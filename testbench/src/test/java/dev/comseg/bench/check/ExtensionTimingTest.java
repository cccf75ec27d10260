package dev.comseg.bench.check;

import static dev.comseg.bench.Bus.SPI4;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Rule.CLOCK_FREQUENCY;
import static dev.comseg.bench.Rule.CLOCK_HIGH;
import static dev.comseg.bench.Rule.CLOCK_LOW;
import static dev.comseg.bench.check.Verdicts.assertLimit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.Probe;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four lines to the extension drivers, whose limits are the same at every supply. */
class ExtensionTimingTest {
  private static final List<String> LINES = List.of("cl1", "cl2", "d", "m");
  private static final long AMPLE = Time.us(10);

  /** Each row toggles the lines that it names, from all low; the time under test is at the "|". */
  @ParameterizedTest
  @CsvSource({
    "CLOCK_HIGH, tCWH, 800, 799, cl1 | cl1",
    "CLOCK_HIGH, tCWH, 800, 799, cl2 | cl2",
    "CLOCK_LOW, tCWL, 800, 799, cl1 cl1 | cl1",
    "CLOCK_LOW, tCWL, 800, 799, cl2 cl2 | cl2",
    "CLOCK_SETUP, tCST, 500, 499, cl1 cl2 cl2 | cl1",
    "CLOCK_SETUP, tCST, 500, 499, cl1 cl2 cl1 | cl2",
    "DATA_SETUP, tSU, 300, 299, cl2 d | cl2",
    "DATA_HOLD, tDH, 300, 299, cl2 cl2 | d",
    "POLARITY_DELAY, tDM, 2000, 2001, cl1 cl1 | m"
  })
  void aLimitIsKeptAtItsValueAndBrokenOneNanosecondPast(
      Rule rule, String symbol, int limit, int past, String edges) {
    for (double vdd : new double[] {2.7, 5}) {
      Finding finding =
          assertLimit(
              rule,
              Time.ns(limit),
              Time.ns(past),
              time -> recorded(Setup.of(RW1067).withVdd(vdd), edges, time));

      assertThat(finding.symbol()).isEqualTo(symbol);
    }
    for (Chip chip : List.of(Chip.HD44780, Chip.ST7066U)) {
      if (chip == Chip.ST7066U || rule != Rule.POLARITY_DELAY) {
        assertLimit(
            rule, Time.ns(limit), Time.ns(past), time -> recorded(Setup.of(chip), edges, time));
      }
    }
  }

  @Test
  void anHd44780sMRisesInMidLineSoOnlyItsFallIsJudged() {
    assertLimit(
        Rule.POLARITY_DELAY,
        Time.ns(1000),
        Time.ns(1001),
        time -> recorded(Setup.of(Chip.HD44780), "cl1 cl1 m cl1 cl1 | m", time));
  }

  @Test
  void theBoardsOwnLinesKeepEveryLimitAtTheFastestClock() {
    Rig rig = cascade(410_000);
    List<Probe> pins =
        LINES.stream().map(pin -> rig.board().simulation().probe("master." + pin)).toList();
    ExtensionTiming timing = new ExtensionTiming(rig.checks().collected());

    for (int edge = 0; edge < 2 * 17 * 200; edge++) { // a frame, with dots on D
      rig.board().timeline().runUntil(rig.board().simulation().oscillator().nextEdge());
      timing.sample(
          pins.get(0).isHigh(), pins.get(1).isHigh(), pins.get(2).isHigh(), pins.get(3).isHigh());
    }

    assertThat(rig.checks().findings()).isEmpty();
    assertThat(rig.checks().margins())
        .extracting(margin -> margin.limit().symbol())
        .contains("tCWH", "tCWL", "tCST", "tSU", "tDH", "tDM");
  }

  @Test
  void anOverclockedControllerOutrunsItsDrivers() {
    assertThat(cascade(625_000).checks().findings())
        .extracting(Finding::rule)
        .containsOnly(CLOCK_FREQUENCY);
    assertThat(cascade(626_000).checks().findings())
        .extracting(Finding::rule)
        .containsOnly(CLOCK_FREQUENCY, CLOCK_HIGH, CLOCK_LOW);
  }

  private static Rig cascade(long fosc) {
    Rig rig = new Rig(Setup.of(RW1067).withBus(SPI4).withPanel("40x2").withFosc(fosc));
    Host host = new Host(rig);
    host.initialise();
    host.text("0123456789".repeat(4));
    rig.scan();
    return rig;
  }

  private static List<Finding> recorded(Setup setup, String edges, long time) {
    Rig rig = new Rig(setup);
    Host host = new Host(rig);
    host.initialise();
    ExtensionTiming timing = new ExtensionTiming(rig.checks().collected());
    boolean[] levels = new boolean[LINES.size()];
    timing.sample(false, false, false, false);
    long pause = AMPLE;
    for (String edge : edges.split(" ", -1)) {
      if (edge.equals("|")) {
        pause = time;
      } else {
        rig.board().timeline().pass(pause);
        levels[LINES.indexOf(edge)] ^= true;
        timing.sample(levels[0], levels[1], levels[2], levels[3]);
      }
    }
    return rig.checks().findings();
  }
}
