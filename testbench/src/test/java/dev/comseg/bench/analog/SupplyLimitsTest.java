package dev.comseg.bench.analog;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.analog.Boards.ANALOG;
import static dev.comseg.bench.analog.Boards.allLit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Time;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit of the supplies, at its value and just past it. */
class SupplyLimitsTest {
  private static final Setup LCD = Setup.of(RW1067).withAnalog();
  private static final int DISPLAY_OFF = 0x08;
  private static final int OSCILLATOR_OFF = 0x11;
  private static final int OSCILLATOR_ON = 0x15;

  private static String verdicts(Bench bench) {
    return bench.findings().stream()
        .filter(finding -> finding.severity() != Severity.NOTE)
        .map(finding -> finding.severity() + " " + finding.rule())
        .collect(Collectors.joining(" and "));
  }

  private static String verdicts(Setup setup) {
    return verdicts(Bench.of(setup).initialised().pass(Time.ms(30)));
  }

  /** V16 = 2 V x (1 + R1 / 100k). */
  @ParameterizedTest
  @CsvSource({"690e3, ''", "840e3, WARNING SUPPLY_OVERVOLTAGE", "860e3, ERROR SUPPLY_OVERVOLTAGE"})
  void aConverterPast16VoltsIsAWarningAndPast19AnError(double r1, String verdicts) {
    assertThat(verdicts(ANALOG.withParameter("feedback-top", r1))).isEqualTo(verdicts);
  }

  /** V0 = 2.5 V x (1 + RA / 200k). */
  @ParameterizedTest
  @CsvSource({
    "39e3, WARNING SUPPLY_LOW",
    "40e3, ''",
    "360e3, ''",
    "361e3, ERROR SUPPLY_OVERVOLTAGE"
  })
  void v0LiesFrom3To7Volts(double ra, String verdicts) {
    assertThat(verdicts(LCD.withParameter("v0-ra", ra))).isEqualTo(verdicts);
  }

  @ParameterizedTest
  @CsvSource({
    "3.3, 3, ''",
    "3.9, 3, WARNING SUPPLY_OVERVOLTAGE",
    "5, 2, ''",
    "5.2, 2, WARNING SUPPLY_OVERVOLTAGE"
  })
  void voutPast8VoltsIsAWarning(double vdd, int factor, String verdicts) {
    assertThat(verdicts(LCD.withVdd(vdd).withParameter("booster-factor", factor)))
        .isEqualTo(verdicts);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.7, 3.33, 3.34, 3.9, 5, 5.5})
  void theDefaultBoosterIsLegalAtEverySupply(double vdd) {
    assertThat(verdicts(LCD.withVdd(vdd))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3.0, ''", "2.99, WARNING SUPPLY_LOW"})
  void aWs0010ModuleNeeds3Volts(double vdd, String verdicts) {
    assertThat(verdicts(Setup.of(WS0010).withVdd(vdd))).isEqualTo(verdicts);
  }

  @Test
  void stoppingTheOscillatorWithARowLitIsAWarningUnlessItIsBrief() {
    assertThat(verdicts(lit().command(OSCILLATOR_OFF))).isEqualTo("WARNING SCAN_STOPPED");
    assertThat(verdicts(lit().command(OSCILLATOR_OFF).pass(Time.ms(21)).command(OSCILLATOR_ON)))
        .isEqualTo("WARNING SCAN_STOPPED");
    assertThat(verdicts(lit().command(OSCILLATOR_OFF).pass(Time.ms(19)).command(OSCILLATOR_ON)))
        .isEmpty();
  }

  @Test
  void withNothingLitItIsNot() {
    assertThat(verdicts(lit().command(DISPLAY_OFF, OSCILLATOR_OFF))).isEmpty();
    assertThat(verdicts(lit().command(0x03, 0x20, 0x00, OSCILLATOR_OFF))).isEmpty();
    assertThat(verdicts(Bench.of(RS0012).initialised().command(OSCILLATOR_OFF))).isEmpty();
  }

  private static Bench lit() {
    return allLit(Bench.of(RS0012).initialised(), 16).pass(Time.ms(10));
  }
}
