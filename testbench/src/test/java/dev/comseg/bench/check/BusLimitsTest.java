package dev.comseg.bench.check;

import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Bus.SPI3;
import static dev.comseg.bench.Bus.SPI4;
import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.ST7066U;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Rule.CLOCK_HIGH;
import static dev.comseg.bench.Rule.CLOCK_LOW;
import static dev.comseg.bench.Rule.CYCLE_TIME;
import static dev.comseg.bench.Rule.PULSE_WIDTH;
import static dev.comseg.bench.Rule.START_HOLD;
import static dev.comseg.bench.Severity.ERROR;
import static dev.comseg.bench.check.Verdicts.ONE_NS;
import static dev.comseg.bench.check.Verdicts.assertLimit;
import static dev.comseg.bench.check.Verdicts.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Time;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every limit of every bus, through the host's own timing. */
class BusLimitsTest {
  /** A host cannot be given a negative time, so the limits of 0 are in {@link StrobeTest}. */
  static Stream<BusLimit> breakableAlone() {
    return BusLimit.all().stream().filter(limit -> limit.time() > 0 && !isSumOfHalves(limit));
  }

  static Stream<BusLimit> sumsOfHalves() {
    return BusLimit.all().stream().filter(BusLimitsTest::isSumOfHalves);
  }

  static Stream<BusLimit> atFiveVolts() {
    return BusLimit.all().stream().filter(limit -> limit.setup().vdd() == 5);
  }

  @ParameterizedTest
  @MethodSource("breakableAlone")
  void aLimitIsKeptAtItsValueAndBrokenOneNanosecondPast(BusLimit limit) {
    long past = limit.time() + (limit.isMaximum() ? ONE_NS : -ONE_NS);

    // The one maximum is I2C's data hold, which is harmless where the set-up time is met.
    Severity severity = limit.isMaximum() ? Severity.NOTE : ERROR;
    Finding finding =
        assertLimit(limit.rule(), severity, limit.time(), past, time -> run(limit, time));

    assertThat(finding.message())
        .contains(finding.symbol(), Units.span(past), Units.span(limit.time()));
  }

  @ParameterizedTest
  @MethodSource("sumsOfHalves")
  void aCycleThatIsTheSumOfItsHalvesBreaksThemToo(BusLimit limit) {
    assertLimit(
        CYCLE_TIME,
        limit.time(),
        limit.time() - ONE_NS,
        time -> run(limit, time).stream().filter(found -> found.rule() == CYCLE_TIME).toList());

    assertThat(run(limit, limit.time())).isEmpty();
    assertThat(run(limit, limit.time() - ONE_NS))
        .extracting(Finding::rule)
        .containsOnly(CYCLE_TIME, CLOCK_HIGH, CLOCK_LOW);
  }

  @ParameterizedTest
  @MethodSource("atFiveVolts")
  void aGenerousTimeBreaksNothingElse(BusLimit limit) {
    Bench bench = Bench.of(limit.setup()).initialised();

    bench.timing(limit.rule(), limit.isMaximum() ? 0 : Time.us(4)).text("Aj").command(0x80);
    readTwice(bench, limit.setup());

    assertThat(bench.screen().row(1)).isEqualTo("Aj");
    assertThat(bench.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "WS0010, M6800_8, PULSE_WIDTH, 5",
    "WS0010, I8080_4, DATA_SETUP, 1",
    "WS0010, M6800_4, ADDRESS_SETUP, 0",
    "WS0010, M6800_4, DATA_HOLD, 0",
    "WS0010, SPI, CLOCK_HIGH, 10",
    "WS0010, SPI, CLOCK_LOW, 10",
    "WS0010, SPI, CYCLE_TIME, 200",
    "WS0010, SPI, DATA_HOLD, 0",
    "RW1067, SPI4, CLOCK_HIGH, 10",
    "RW1067, SPI3, CLOCK_LOW, 10",
    "RS0012, I2C, CLOCK_LOW, 100",
    "RS0012, I2C, DATA_SETUP, 1"
  })
  void aTimeFarPastItsLimitBreaksThatRuleAlone(Chip chip, Bus bus, Rule rule, int nanoseconds) {
    Bench bench = Bench.of(Setup.of(chip).withBus(bus)).initialised();

    bench.timing(rule, Time.ns(nanoseconds)).command(0x81).text("Aj");

    assertThat(only(bench.findings(), ERROR, rule).measured()).hasValue(Time.ns(nanoseconds));
    assertThat(bench.screen().row(1)).isEqualTo(" Aj");
  }

  @Test
  void aFindingGivesTheCountTheFirstTimeTheWorstAndTheCure() {
    Bench bench = Bench.of(WS0010).initialised();
    long start = bench.now();

    bench.timing(PULSE_WIDTH, Time.ns(200)).text("ab").timing(PULSE_WIDTH, Time.ns(125)).text("c");

    Finding finding = only(bench.findings(), ERROR, PULSE_WIDTH);
    assertThat(finding.count()).isEqualTo(3);
    assertThat(finding.first()).isEqualTo(start + Time.ns(20 + 200));
    assertThat(finding.message()).isEqualTo("E was high for 125 ns; tPW68 needs 250 ns");
    assertThat(finding.cure()).isEqualTo("Make the strobe at least 125 ns longer.");
  }

  @Test
  void aLimitThatIsNotInTheDatasheetSaysSo() {
    Bench bench = Bench.of(RS0012).initialised().timing(PULSE_WIDTH, Time.ns(100)).text("a");

    assertThat(only(bench.findings(), ERROR, PULSE_WIDTH).message()).endsWith("(assumed)");
  }

  @Test
  void aCleanRunShowsTheSmallestMarginOfEachLimit() {
    Rig rig = new Rig(Setup.of(WS0010));
    Host host = new Host(rig);
    host.timing().override(PULSE_WIDTH, Time.ns(400));
    host.initialise();
    host.timing().override(PULSE_WIDTH, Time.ns(260));
    host.text("a");

    assertThat(rig.checks().margins())
        .allMatch(margin -> margin.verdict() == Margin.Verdict.KEPT)
        .filteredOn(margin -> margin.limit().symbol().equals("tPW68"))
        .extracting(Margin::spare)
        .containsExactly(Time.ns(10));
  }

  @Test
  void aTimeThatTheBusLacksIsRefusedWithThoseItHas() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bench.of(WS0010).timing(START_HOLD, ONE_NS))
        .withMessageContainingAll("6800-8", "start-hold", "pulse-width");
  }

  private static boolean isSumOfHalves(BusLimit limit) {
    return limit.rule() == CYCLE_TIME && isWriteOnly(limit.setup());
  }

  private static boolean isWriteOnly(Setup setup) {
    return setup.bus() == SPI3 || setup.bus() == SPI4;
  }

  private static List<Finding> run(BusLimit limit, long time) {
    Setup setup = limit.setup();
    Bench bench = Bench.of(setup).initialised().command(0x80).timing(limit.rule(), time);
    if (limit.ofReads()) {
      readTwice(bench, setup);
    } else if (limit.rule() == CYCLE_TIME && setup.chip() == RW1067 && setup.bus() == M6800_8) {
      // All that may follow a write so soon is a poll, and its own cycle is not measured.
      bench.pace(time).command(0x80).status();
    } else if (limit.rule() == CYCLE_TIME && List.of(HD44780, ST7066U).contains(setup.chip())) {
      // 00 is the one write that leaves them ready for the next, though it is in no table.
      return bench.command(0x00, 0x00).errors();
    } else {
      bench.data(0x55, 0xAA).command(0x83);
    }
    return bench.findings();
  }

  private static void readTwice(Bench bench, Setup setup) {
    if (setup.chip() == RS0012) {
      bench.read(2);
    } else if (!isWriteOnly(setup)) {
      // At its own pace the host would pause before each poll of an ST7066U.
      bench.pass(Time.us(80)).pace(Time.us(80));
      bench.status();
      bench.status();
    }
  }
}
