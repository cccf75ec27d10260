package dev.comseg.bench.analog;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.analog.Boards.DC1;
import static dev.comseg.bench.analog.Boards.DC2;
import static dev.comseg.bench.analog.Boards.POWER;
import static dev.comseg.bench.analog.Boards.POWER_CLOCK_1;
import static dev.comseg.bench.analog.Boards.POWER_CLOCK_2;
import static dev.comseg.bench.analog.Boards.rules;
import static dev.comseg.bench.analog.Boards.table2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Time;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The converters' timing, on the RS0012's pins. */
class PowerClockTest {
  private final Bench bench = Bench.of(RS0012);

  @ParameterizedTest
  @CsvSource({"pck1, 0x08, 0x21, 127", "pck2, 0x09, 0x22, 255"})
  void everyDividerGivesTheOscillatorOverOneMore(String pin, int code, int power, int most) {
    Pulses clock = new Pulses(bench, pin);
    table2(bench.initialised(), power);
    for (int divider = 0; divider <= most; divider++) {
      table2(bench, code, divider).pass(Pulses.timeOf(divider + 24)); // the old period ends first
      clock.clear();
      bench.pass(Pulses.timeOf(4 * (divider + 1)));

      assertThat(clock.periods()).as("divider %d", divider).containsOnly(divider + 1.0);
    }
  }

  @Test
  void afterResetTheDividersAre10And23() {
    Pulses pck1 = new Pulses(bench, "pck1");
    Pulses pck2 = new Pulses(bench, "pck2");

    bench.initialised().pass(Time.us(200));
    assertThat(pck2.rises()).isEmpty();
    table2(bench, POWER | DC2).pass(Time.us(200));

    assertThat(pck1.periods()).containsOnly(11.0);
    assertThat(pck2.periods()).containsOnly(24.0);
  }

  @ParameterizedTest
  @CsvSource({"pck1, 0x08, 0x21", "gdr, 0x08, 0x21", "pck2, 0x09, 0x22"})
  void aChangeOfDividerLeavesEveryPulseWhole(String pin, int code, int power) {
    Pulses clock = new Pulses(bench, pin);
    table2(bench.initialised(), power, code, 0).pass(Time.us(50));
    clock.clear();

    changeAtRandom(code, 0, 1, 2, 6, 15, 40);

    List<Double> periods = clock.periods();
    List<Double> widths = clock.widths();
    assertThat(periods).containsOnly(1.0, 2.0, 3.0, 7.0, 16.0, 41.0);
    for (int i = 0; i < periods.size(); i++) {
      assertThat(widths.get(i)).isEqualTo(Math.max(0.5, Math.floor(periods.get(i) / 2)));
    }
  }

  @Test
  void switchingOffLetsTheLastPulseFinish() {
    Pulses gdr = new Pulses(bench, "gdr");
    table2(bench.initialised(), POWER, POWER_CLOCK_1, 99).pass(Time.us(100));
    gdr.clear();

    for (int clocks = 0; clocks < 100; clocks += 7) {
      table2(bench, POWER | DC1).pass(Pulses.timeOf(clocks));
      table2(bench, POWER).pass(Pulses.timeOf(110));
    }

    assertThat(gdr.widths()).hasSameSizeAs(gdr.rises()).containsOnly(50.0);
  }

  @Test
  void kaAndKbTakeTurnsAndNeverOverlap() {
    Probe ka = bench.probe("master.ka");
    Probe kb = bench.probe("master.kb");
    Pulses first = new Pulses(bench, "ka");
    Pulses second = new Pulses(bench, "kb");
    Runnable apart = () -> assertThat(ka.isHigh() && kb.isHigh()).isFalse();
    ka.onChange(apart);
    kb.onChange(apart);
    table2(bench.initialised(), POWER | DC2);

    changeAtRandom(POWER_CLOCK_2, 0, 1, 2, 3, 4, 23);
    table2(bench, POWER).pass(Time.us(50));

    assertThat(second.rises()).hasSizeGreaterThan(1000).hasSameSizeAs(first.rises());
    for (int i = 1; i < first.rises().size(); i++) {
      assertThat(second.rises().get(i - 1))
          .isStrictlyBetween(first.rises().get(i - 1), first.rises().get(i));
    }
  }

  @ParameterizedTest
  @CsvSource({"gdr, pck1, fb, 0x21", "ka, pck2, pump_full, 0x22"})
  void aConverterPumpsOnlyWhileItsComparatorAsks(String pin, String clock, String full, int power) {
    Pulses pumping = new Pulses(bench, pin);
    Pulses periods = new Pulses(bench, clock);
    table2(bench.initialised(), power).pass(Time.us(200));
    List<Double> asked = List.copyOf(periods.rises());

    bench.probe(full).set(1);
    bench.pass(Time.us(200));

    assertThat(pumping.rises()).isNotEmpty().isEqualTo(asked);
    assertThat(periods.rises()).hasSizeGreaterThan(asked.size());
  }

  @Test
  void aPumpPeriodThatHasBegunHasBothItsPhases() {
    Pulses ka = new Pulses(bench, "ka");
    Pulses kb = new Pulses(bench, "kb");
    table2(bench.initialised(), POWER | DC2);

    // Periods of 24 clocks, so the comparator changes at every point of one.
    for (int clocks = 25; clocks < 49; clocks++) {
      bench.probe("pump_full").set(0);
      bench.pass(Pulses.timeOf(clocks)).probe("pump_full").set(1);
      bench.pass(Pulses.timeOf(48));

      assertThat(kb.widths()).isNotEmpty().hasSameSizeAs(ka.widths());
    }
  }

  @Test
  void withBothConvertersOnNeitherPumps() {
    List<Pulses> switches =
        List.of(new Pulses(bench, "gdr"), new Pulses(bench, "ka"), new Pulses(bench, "kb"));
    table2(bench.initialised().text("Hello"), POWER | DC2 | DC1).pass(Time.us(30));
    switches.forEach(Pulses::clear);

    assertThat(bench.screen().row(1)).isEmpty();
    assertThat(switches).allSatisfy(pin -> assertThat(pin.rises()).isEmpty());
    assertThat(rules(bench)).containsExactly(Rule.BOTH_CONVERTERS);
  }

  private void changeAtRandom(int code, int... dividers) {
    Random random = new Random(6);
    for (int i = 0; i < 400; i++) {
      table2(bench, code, dividers[random.nextInt(dividers.length)]);
      bench.pass(Time.ns(random.nextInt(40_000)));
    }
  }
}
