package dev.comseg.bench.check;

import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Rule.CLOCK_DUTY;
import static dev.comseg.bench.Rule.CLOCK_FREQUENCY;
import static dev.comseg.bench.Severity.ERROR;
import static dev.comseg.bench.Severity.NOTE;
import static dev.comseg.bench.check.Verdicts.ONE_NS;
import static dev.comseg.bench.check.Verdicts.assertLimit;
import static dev.comseg.bench.check.Verdicts.assertMinimum;
import static dev.comseg.bench.check.Verdicts.only;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The RW1067's external clock: 125 to 410 kHz, high for 45 to 55% of its period. */
class ClockTimingTest {
  private static final long PERIOD = Time.us(4);

  @Test
  void theShortestPeriodIsThatOf410Kilohertz() {
    assertMinimum(
        CLOCK_FREQUENCY, Time.seconds(1 / 410e3), period -> recorded(period, period / 2, 0));
  }

  @Test
  void theLongestPeriodIsThatOf125Kilohertz() {
    long limit = Time.seconds(1 / 125e3);

    assertLimit(CLOCK_FREQUENCY, limit, limit + ONE_NS, period -> recorded(period, period / 2, 0));
  }

  @ParameterizedTest
  @CsvSource({"1800, 1799", "2200, 2201"})
  void theDutyIs45To55Percent(int kept, int broken) {
    assertThat(recorded(PERIOD, Time.ns(kept), 0)).isEmpty();
    only(recorded(PERIOD, Time.ns(broken), 0), ERROR, CLOCK_DUTY);
  }

  @Test
  void aDutyWithinASampleOfItsLimitIsANote() {
    long sample = Time.ns(100);

    assertThat(recorded(PERIOD, Time.ns(2100), sample)).isEmpty();
    only(recorded(PERIOD, Time.ns(2200), sample), NOTE, CLOCK_DUTY);
    only(recorded(PERIOD, Time.ns(2300), sample), ERROR, CLOCK_DUTY);
  }

  @ParameterizedTest
  @CsvSource({"125000, 124900, 124.9 kHz", "410000, 410200, 410.2 kHz"})
  void theBoardsSettingIsJudgedOnce(long kept, long broken, String shown) {
    assertThat(Bench.of(Setup.of(RW1067).withFosc(kept)).initialised().findings()).isEmpty();

    Bench bench = Bench.of(Setup.of(RW1067).withFosc(broken)).initialised();
    only(bench.findings(), ERROR, CLOCK_FREQUENCY);

    Finding askedAgain = only(bench.text("a").findings(), ERROR, CLOCK_FREQUENCY);
    assertThat(askedAgain.count()).isEqualTo(1);
    assertThat(askedAgain.message())
        .isEqualTo("The clock ran at " + shown + "; fEX allows 125 to 410 kHz");
  }

  private static List<Finding> recorded(long period, long high, long samplePeriod) {
    Rig rig = new Rig(Setup.of(RW1067));
    Host host = new Host(rig);
    host.initialise();
    rig.checks().beginCapture(samplePeriod, /* fromPowerOn= */ false, /* hasAnswers= */ false);
    ClockTiming clock = new ClockTiming(rig.checks().collected());
    for (int i = 0; i < 4; i++) {
      clock.sample(true);
      rig.board().timeline().pass(high);
      clock.sample(false);
      rig.board().timeline().pass(period - high);
    }
    return rig.checks().findings();
  }
}
