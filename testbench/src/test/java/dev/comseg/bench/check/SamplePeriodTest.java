package dev.comseg.bench.check;

import static dev.comseg.bench.Bus.I2C;
import static dev.comseg.bench.Bus.SPI4;
import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Rule.DATA_HOLD;
import static dev.comseg.bench.Rule.DISPLAY_OFF;
import static dev.comseg.bench.Rule.POWER_ON_WAIT;
import static dev.comseg.bench.Rule.PULSE_WIDTH;
import static dev.comseg.bench.Rule.READ_MISMATCH;
import static dev.comseg.bench.Rule.WRITE_WHILE_BUSY;
import static dev.comseg.bench.Severity.ERROR;
import static dev.comseg.bench.Severity.NOTE;
import static dev.comseg.bench.Severity.WARNING;
import static dev.comseg.bench.check.Verdicts.only;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A capture knows each time only to within one sample period. */
class SamplePeriodTest {
  @ParameterizedTest(name = "{1} ns sampled every {0} ns is {2}")
  @CsvSource({
    "0, 250, KEPT",
    "0, 249, BROKEN",
    "10, 260, KEPT",
    "10, 259, UNJUDGED",
    "10, 250, UNJUDGED",
    "10, 241, UNJUDGED",
    "10, 240, BROKEN",
    "250, 500, KEPT",
    "251, 5020, UNJUDGED",
    "2000, 2000, UNJUDGED"
  })
  void aPulseOf250NsIsJudgedOnlyOutsideTheDoubt(int period, int pulse, Margin.Verdict verdict) {
    Rig rig = captureOfPulse(period, pulse);

    assertThat(rig.checks().margins())
        .filteredOn(margin -> margin.limit().symbol().equals("tPW68"))
        .extracting(Margin::verdict)
        .containsExactly(verdict);
    assertThat(of(rig, PULSE_WIDTH))
        .extracting(Finding::severity)
        .isEqualTo(
            switch (verdict) {
              case KEPT -> List.of();
              case UNJUDGED -> List.of(NOTE);
              case BROKEN -> List.of(ERROR);
            });
  }

  @Test
  void aNoteSaysWhetherTheReadingOrOnlyAGlitchIsInDoubt() {
    Finding close = only(of(captureOfPulse(20, 240), PULSE_WIDTH), NOTE, PULSE_WIDTH);
    Finding far = only(of(captureOfPulse(1000, 4000), PULSE_WIDTH), NOTE, PULSE_WIDTH);

    assertThat(close.message())
        .isEqualTo("E was high for 240 ns, but samples 20 ns apart cannot judge tPW68 of 250 ns");
    assertThat(close.consequence()).contains("either side");
    assertThat(far.consequence()).contains("glitch");
    assertThat(far.cure()).contains("4 MHz");
  }

  @Test
  void oneSureBreachOutweighsDoubtfulReadings() {
    Rig rig = captureOfPulse(20, 240);
    Host host = new Host(rig);

    host.timing().override(PULSE_WIDTH, Time.ns(100));
    host.text("b");

    assertThat(only(of(rig, PULSE_WIDTH), ERROR, PULSE_WIDTH).count()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"800,", "801, cannot judge", "999, cannot judge", "1000, allows 900 ns"})
  void aMaximumHasTheSameDoubt(int hold, String words) {
    Rig rig = capture(Setup.of(RS0012).withBus(I2C), 100);
    Host host = new Host(rig);

    host.timing().override(DATA_HOLD, Time.ns(hold));
    host.text("a");

    assertThat(of(rig, DATA_HOLD))
        .hasSize(words == null ? 0 : 1)
        .allSatisfy(note -> assertThat(note.message()).contains(words));
  }

  @Test
  void aCoarseCaptureStillProvesAWriteWhileBusy() {
    Rig rig = capture(Setup.of(WS0010), 5000);
    Host host = new Host(rig);

    host.pace(Time.ms(2));
    host.command(0x01, 0x06);

    only(of(rig, WRITE_WHILE_BUSY), ERROR, WRITE_WHILE_BUSY);
  }

  @Test
  void nothingBeforeTheCaptureCounts() {
    Rig rig = new Rig(Setup.of(WS0010));
    Host host = new Host(rig);
    host.timing().override(PULSE_WIDTH, Time.ns(100));
    host.initialise();
    only(rig.checks().findings(), ERROR, PULSE_WIDTH);

    rig.checks().beginCapture(0, /* fromPowerOn= */ false, /* hasAnswers= */ false);

    assertThat(rig.checks().findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyACaptureFromPowerOnMustWaitForIt(boolean fromPowerOn) {
    Rig rig = new Rig(Setup.of(WS0010));
    Host host = new Host(rig);
    rig.checks().beginCapture(0, fromPowerOn, /* hasAnswers= */ false);

    rig.board().timeline().pass(Time.ms(50));
    host.command(0x38);

    assertThat(of(rig, POWER_ON_WAIT)).hasSize(fromPowerOn ? 1 : 0);
  }

  @Test
  void theBoardsOwnLinesAreExactWhateverTheCaptureDoes() {
    Rig rig = new Rig(Setup.of(RW1067).withBus(SPI4).withPanel("20x4"));
    rig.checks().beginCapture(Time.us(5), /* fromPowerOn= */ true, /* hasAnswers= */ false);

    Timeline timeline = rig.board().timeline();
    timeline.holdDuring(() -> timeline.pass(Time.ms(20)));

    only(rig.checks().findings(), NOTE, DISPLAY_OFF);
  }

  @ParameterizedTest
  @CsvSource({"0x61, 0", "0x62, 1"})
  void aRecordedReadIsComparedWithTheModels(int recorded, int mismatches) {
    Rig rig = new Rig(Setup.of(WS0010));
    Host host = new Host(rig);
    host.initialise();
    host.text("a");
    host.command(0x80);
    rig.checks().beginCapture(0, /* fromPowerOn= */ false, /* hasAnswers= */ true);

    rig.board().connector().drive(Lines.DB, recorded);
    host.read(1);

    assertThat(rig.checks().findings())
        .hasSize(mismatches)
        .allMatch(found -> found.rule() == READ_MISMATCH && found.severity() == WARNING)
        .allMatch(
            found ->
                found
                    .message()
                    .equals("The capture read 62 from DDRAM, where the model answers 61"));
  }

  @Test
  void aRealChipThatIsReadySoonerIsANote() {
    Rig rig = new Rig(Setup.of(WS0010));
    Host host = new Host(rig);
    host.initialise();
    rig.checks().beginCapture(0, /* fromPowerOn= */ false, /* hasAnswers= */ true);

    host.pace(Time.ms(1));
    host.command(0x01); // DB7 stays at 0, which is then the recorded flag
    host.status();

    only(rig.checks().findings(), NOTE, READ_MISMATCH);
    assertThat(rig.checks().firmwareSawReady()).isTrue();
  }

  private static Rig captureOfPulse(int period, int pulse) {
    Rig rig = capture(Setup.of(WS0010), period);
    Host host = new Host(rig);
    host.timing().override(PULSE_WIDTH, Time.ns(pulse));
    host.text("a");
    return rig;
  }

  private static Rig capture(Setup setup, int period) {
    Rig rig = new Rig(setup);
    Host host = new Host(rig);
    host.initialise();
    rig.checks().beginCapture(Time.ns(period), /* fromPowerOn= */ false, /* hasAnswers= */ false);
    return rig;
  }

  private static List<Finding> of(Rig rig, Rule rule) {
    return rig.checks().findings().stream().filter(found -> found.rule() == rule).toList();
  }
}
