package dev.comseg.bench.check;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Rule.CYCLE_TIME;
import static dev.comseg.bench.Rule.POWER_ON_WAIT;
import static dev.comseg.bench.Rule.READ_TOO_EARLY;
import static dev.comseg.bench.Rule.RESET_PULSE;
import static dev.comseg.bench.Rule.RESET_RECOVERY;
import static dev.comseg.bench.Rule.WRITE_WHILE_BUSY;
import static dev.comseg.bench.Severity.ERROR;
import static dev.comseg.bench.check.Verdicts.assertMinimum;
import static dev.comseg.bench.check.Verdicts.only;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The waits after power-on, a reset and each instruction. */
class ReadinessTest {
  private static final int CLEAR = 0x01;
  private static final int BUSY = 0x80;

  @ParameterizedTest
  @CsvSource({"RS0012, 500, 270", "WS0010, 500, 270", "RW1067, 10, 50"})
  void theFirstWriteWaitsForPowerOn(Chip chip, int milliseconds, int untilLatchNs) {
    assertMinimum(
        POWER_ON_WAIT,
        Time.ms(milliseconds),
        time -> Bench.of(chip).pass(time - Time.ns(untilLatchNs)).command(0x38).errors());
  }

  @Test
  void aWriteDuringTheInternalResetIsNamedAsRefused() {
    Bench bench = Bench.of(RW1067).pass(Time.ms(2)).command(0x0C);

    assertThat(only(bench.errors(), ERROR, POWER_ON_WAIT).consequence())
        .isEqualTo("Refused: Display ON/OFF (0C).");
  }

  @ParameterizedTest
  @EnumSource(names = {"RS0012", "WS0010"})
  void aResetPulseLastsTwoAndAHalfMicroseconds(Chip chip) {
    assertMinimum(
        RESET_PULSE,
        Time.us(2.5),
        time -> Bench.of(chip).initialised().timing(RESET_PULSE, time).reset().errors());
  }

  @ParameterizedTest
  @CsvSource({
    "RS0012, M6800_8, 2",
    "RS0012, I8080_8, 2",
    "RS0012, SPI, 2",
    "RW1067, M6800_8, 10000",
    "RW1067, SPI4, 10000"
  })
  void theFirstWriteWaitsAfterAReset(Chip chip, Bus bus, int microseconds) {
    Setup setup = Setup.of(chip).withBus(bus);

    assertMinimum(
        RESET_RECOVERY,
        Time.us(microseconds),
        time ->
            Bench.of(setup)
                .initialised()
                .timing(RESET_RECOVERY, time)
                .reset()
                .command(0x38)
                .errors());
  }

  @Test
  void aWs0010RunsItsInternalResetAgainAfterAResetPulse() {
    Bench bench = Bench.of(WS0010).initialised().timing(RESET_RECOVERY, Time.us(2));

    bench.reset().command(0x38);

    assertThat(only(bench.errors(), ERROR, WRITE_WHILE_BUSY).cure()).contains("10 ms");
  }

  @Test
  void aResetPulseThatTheRw1067IgnoresNeedsNoRecovery() {
    Bench bench = Bench.of(RW1067).set(Pin.RESETB, false).pass(Time.ms(5)).set(Pin.RESETB, true);

    assertThat(bench.initialised().findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "RS0012, M6800_8, 0x01, 1500",
    "RS0012, I2C, 0x01, 1500",
    "WS0010, I8080_8, 0x01, 6200",
    "WS0010, SPI, 0x01, 6200",
    "RW1067, M6800_8, 0x01, 1530",
    "RW1067, SPI3, 0x02, 1530",
    "RW1067, M6800_8, 0x06, 37",
    "RW1067, SPI4, 0x80, 37"
  })
  void aWriteWaitsOutTheInstructionBeforeIt(Chip chip, Bus bus, int code, int microseconds) {
    Setup setup = Setup.of(chip).withBus(bus);

    assertMinimum(
        WRITE_WHILE_BUSY,
        Time.us(microseconds),
        time -> Bench.of(setup).initialised().pace(time).command(code, 0x06).findings());
  }

  @ParameterizedTest
  @CsvSource({"WS0010, I8080_4, 0x01, 6200, 500", "RW1067, M6800_4, 0x06, 37, 80"})
  void theSecondNibbleDecidesAndTheWaitUpToTheFirstIsReported(
      Chip chip, Bus bus, int code, int microseconds, int cycleNs) {
    Setup setup = Setup.of(chip).withBus(bus);
    long limit = Time.us(microseconds);

    Bench inTime = Bench.of(setup).initialised().pace(limit).command(code, 0x06);
    Bench early = Bench.of(setup).initialised().pace(limit - Time.ns(1)).command(code, 0x06);

    assertThat(inTime.findings()).isEmpty();
    assertThat(only(early.findings(), ERROR, WRITE_WHILE_BUSY).measured())
        .hasValue(limit - Time.ns(1 + cycleNs));
  }

  @Test
  void theRw1067Takes43MicrosecondsOverData() {
    assertMinimum(
        WRITE_WHILE_BUSY,
        Time.us(43),
        time -> Bench.of(RW1067).initialised().pace(time).text("ab").findings());
  }

  @Test
  void aRamReadWaitsToo() {
    long readLatchesLaterBy = Time.ns(140 - 40);

    assertMinimum(
        READ_TOO_EARLY,
        Time.us(37),
        time -> {
          Bench bench = Bench.of(RW1067).initialised();
          bench.pace(time - readLatchesLaterBy).command(0x80).read(1);
          return bench.findings();
        });
  }

  @Test
  void executionTimesFollowTheOscillator() {
    Setup halfSpeed = Setup.of(RW1067).withFosc(135_000);

    assertMinimum(
        WRITE_WHILE_BUSY,
        Time.us(2 * 43),
        time -> Bench.of(halfSpeed).initialised().pace(time).text("ab").findings());
  }

  @Test
  void textLostAfterClearIsQuoted() {
    Bench bench = Bench.of(WS0010).initialised().pace(Time.ms(2)).command(CLEAR).text("Hello");

    Finding finding = only(bench.findings(), ERROR, WRITE_WHILE_BUSY);
    assertThat(finding.count()).isEqualTo(3);
    assertThat(finding.message())
        .isEqualTo("A write came 2 ms after Clear Display; the WS0010 stays busy for up to 6.2 ms");
    assertThat(finding.consequence()).isEqualTo("Refused: the text \"Hel\".");
    assertThat(finding.cure()).isEqualTo("Wait 6.2 ms, or poll the busy flag.");
    assertThat(bench.screen().row(1)).isEqualTo("lo");
  }

  @Test
  void anRs0012IsNotToldToPoll() {
    Bench bench = Bench.of(RS0012).initialised().pace(Time.ms(1)).command(CLEAR, 0x02);

    assertThat(only(bench.findings(), ERROR, WRITE_WHILE_BUSY).cure())
        .isEqualTo("Wait 1.5 ms; this chip has no busy flag.");
  }

  @Test
  void aClearCannotFinishWithTheOscillatorOff() {
    Bench bench =
        Bench.of(RS0012).initialised().command(0x11, CLEAR).pass(Time.ms(5)).command(0x02);

    assertThat(only(bench.errors(), ERROR, WRITE_WHILE_BUSY).message())
        .contains("oscillator is off");
  }

  @Test
  void aPaceSendsAWriteEverySoOftenAndZeroWaitsAgain() {
    Bench bench = Bench.of(RW1067).initialised();
    long start = bench.now();

    bench.pace(Time.us(50)).text("abcd");
    assertThat(bench.now() - start).isEqualTo(Time.us(4 * 50));

    assertThat(bench.pace(0).command(CLEAR).text("e").screen().row(1)).isEqualTo("e");
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void aPaceFasterThanTheBusBreaksItsCycleTime() {
    assertMinimum(
        CYCLE_TIME,
        Time.ns(500),
        time -> Bench.of(WS0010).initialised().pace(time).text("ab").findings());
  }

  @ParameterizedTest
  @CsvSource({"WS0010, M6800_8, 0", "WS0010, I8080_4, 0", "RW1067, M6800_8, 1852"})
  void firmwareThatPollsMayWriteBeforeTheDatasheetsTime(Chip chip, Bus bus, int halfClockNs) {
    List<Finding> withoutPolling = new ArrayList<>();
    for (int phase = 0; phase < 4; phase++) { // the flag falls on the oscillator, of about 4 us
      Bench polling = cleared(chip, bus, Time.us(phase));
      Bench waiting = cleared(chip, bus, Time.us(phase));

      poll(polling);
      polling.pass(Time.ns(halfClockNs));
      withoutPolling.addAll(waiting.pass(polling.now() - waiting.now()).text("a").findings());

      assertThat(polling.text("a").findings()).isEmpty();
      assertThat(polling.screen().row(1)).isEqualTo("a");
    }
    assertThat(withoutPolling).extracting(Finding::rule).containsOnly(WRITE_WHILE_BUSY);
  }

  @Test
  void aWriteRightAfterTheRw1067sFlagFallsIsToldToWaitHalfAClock() {
    Bench bench = Bench.of(RW1067).initialised().pace(Time.ns(100)).command(0x06);

    poll(bench);
    bench.text("a");

    assertThat(only(bench.findings(), ERROR, WRITE_WHILE_BUSY).cure())
        .contains("half an oscillator clock");
  }

  @Test
  void aPollThatSawBusyIsNoExcuse() {
    Bench bench = Bench.of(WS0010).initialised().pace(Time.us(1)).command(CLEAR);

    assertThat(bench.status()).isEqualTo(BUSY);

    only(bench.text("a").findings(), ERROR, WRITE_WHILE_BUSY);
  }

  @Test
  void pollingEndsTheRw1067sPowerOnWaitButNotAnOledsSupplyWait() {
    Bench lcd = Bench.of(RW1067).pass(Time.ms(9.9));
    Bench oled = Bench.of(WS0010).pass(Time.ms(9.9));

    poll(lcd);
    poll(oled);

    assertThat(lcd.pass(Time.us(1)).command(0x30).errors()).isEmpty();
    only(oled.command(0x38).errors(), ERROR, POWER_ON_WAIT);
  }

  private static Bench cleared(Chip chip, Bus bus, long delay) {
    Bench bench = Bench.of(Setup.of(chip).withBus(bus)).initialised();
    return bench.pass(delay).pace(Time.us(1)).command(CLEAR);
  }

  private static void poll(Bench bench) {
    long deadline = bench.now() + Time.ms(10);
    while ((bench.status() & BUSY) != 0) {
      assertThat(bench.now()).isLessThan(deadline);
    }
  }
}
