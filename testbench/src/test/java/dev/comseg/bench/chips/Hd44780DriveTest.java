package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.ST7066U;
import static dev.comseg.bench.chips.Hd44780Boards.CLOCK;
import static dev.comseg.bench.chips.Hd44780Boards.module;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Time;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the HD44780U, the ST7066U and the HD44100 put on the pins to the glass and each other. */
class Hd44780DriveTest {
  @ParameterizedTest
  @CsvSource({
    "HD44780, 0x30, 84.4, 400",
    "HD44780, 0x34, 61.4, 400",
    "HD44780, 0x38, 84.4, 200",
    "HD44780, 0x3C, 84.4, 200",
    "ST7066U, 0x38, 84.4, 200"
  })
  void functionSetGivesTheFrameRateAndTheLine(Chip chip, int code, double hertz, int clocks) {
    Bench bench = module(chip, "16x2").command(code);
    assertThat(bench.screen().frameRate()).isCloseTo(hertz, within(0.05));

    List<Long> latches = edges(bench, "cl1", false);
    List<Long> shifts = edges(bench, "cl2", false);
    bench.pass(Time.ms(4));

    assertThat(shifts).filteredOn(t -> t > latches.get(0) && t < latches.get(1)).hasSize(clocks);
  }

  @ParameterizedTest
  @EnumSource(names = {"HD44780", "ST7066U"})
  void powerOnLeavesOneLineOfFourHundredClocks(Chip chip) {
    Bench bench = Hd44780Boards.powered(chip, Bus.M6800_8, "16x2");
    List<Long> latches = edges(bench, "cl1", false);

    bench.pass(Time.ms(4));

    assertThat((latches.get(1) - latches.get(0)) / CLOCK).isCloseTo(400, within(0.01));
  }

  @ParameterizedTest
  @EnumSource(names = {"HD44780", "ST7066U"})
  void eachPhaseOfABlinkLasts102400Clocks(Chip chip) {
    Bench bench = module(chip, "16x2");
    List<Long> turns = new ArrayList<>();
    bench
        .probe("master.scan.blink.phase")
        .onChange(() -> turns.add(Math.round(bench.now() / CLOCK)));

    bench.pass(Time.ms(1200));

    assertThat(turns).hasSize(3);
    assertThat(turns.get(1) - turns.get(0)).isEqualTo(102_400);
    assertThat(turns.get(2) - turns.get(1)).isEqualTo(102_400);
  }

  @Test
  void cl1IsHighForTheHalfClockBeforeComMovesOn() {
    Bench bench = module();
    List<Long> rises = edges(bench, "cl1", true);
    List<Long> falls = edges(bench, "cl1", false);
    List<Long> rows = new ArrayList<>();
    bench.probe("master.com").onChange(() -> rows.add(bench.now()));

    bench.pass(Time.ms(4));

    assertThat(rows).hasSizeGreaterThan(3).isEqualTo(falls);
    long fall = falls.stream().filter(t -> t > rises.get(0)).findFirst().orElseThrow();
    assertThat((double) (fall - rises.get(0))).isCloseTo(CLOCK / 2, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"0x38, 100", "0x30, 200"})
  void hitachisMFallsWithCl1AndRisesInMidLine(int functionSet, int clocks) {
    Bench bench = module().command(functionSet).pass(Time.ms(4));
    List<Long> latches = edges(bench, "cl1", false);
    List<Long> falls = edges(bench, "m", false);
    List<Long> rises = edges(bench, "m", true);

    bench.pass(Time.ms(6));

    assertThat(falls).isEqualTo(latches);
    long rise = rises.stream().filter(t -> t > falls.get(0)).findFirst().orElseThrow();
    assertThat((double) (rise - falls.get(0))).isCloseTo(clocks * CLOCK, within(1.0));
  }

  @Test
  void sitronixsMFlipsOnceAFrameAsCom1IsSelected() {
    Bench bench = module(ST7066U, "16x2");
    List<Long> selected = new ArrayList<>();
    Probe com = bench.probe("master.com");
    bench.probe("master.m").onChange(() -> selected.add(com.get()));

    bench.pass(Math.round(4 * 3_200 * CLOCK));

    assertThat(selected).containsExactly(1L, 1L, 1L, 1L);
  }

  /** The levels count from 0 for VCC to 5 for V5. */
  @ParameterizedTest
  @CsvSource({
    "HD44780, 0, 5, 1, 0, 2",
    "HD44780, 1, 0, 4, 5, 3",
    "ST7066U, 0, 5, 1, 0, 2",
    "ST7066U, 1, 0, 4, 5, 3"
  })
  void mMirrorsTheDriveLevels(Chip chip, long m, long comOn, long comOff, long segOn, long segOff) {
    Bench bench = module(chip, "16x2");
    while (bench.probe("master.m").get() != m) {
      bench.pass(Time.us(50));
    }

    assertThat(
            Stream.of("master.com", "master.seg", "extension1.seg")
                .flatMap(pins -> Stream.of(pins + "_on_level", pins + "_off_level"))
                .map(level -> bench.probe(level).get()))
        .containsExactly(comOn, comOff, segOn, segOff, segOn, segOff);
  }

  @ParameterizedTest
  @CsvSource({"0, dl, dr, 0", "1, dr, dl, 19"})
  void anHd44100ShiftsEitherWayAndShowsNothingUntilCl1(int shl, String in, String out, int first) {
    Simulation driver =
        Simulation.of(ChipDesign.HD44100.design(CharacterRom.builtIn()), Engine.COMPILED);
    driver.probe("shl1").set(shl);
    driver.probe("shl2").set(shl);
    driver.probe(in + "1_in").set(1);
    driver.probe(in + "2_in").set(1);

    pulse(driver, "cl2");
    assertThat(driver.probe("seg").get()).isZero();
    pulse(driver, "cl1");
    assertThat(driver.probe("seg").get()).isEqualTo(1L << first | 1L << (20 + first));

    for (int clock = 2; clock <= 20; clock++) {
      pulse(driver, "cl2");
    }
    assertThat(driver.probe(out + "1_out").get()).isZero();
    driver.probe("cl2").set(1);
    assertThat(driver.probe(out + "1_out").get()).isOne();
    assertThat(
            Stream.of(out + "1_oe", out + "2_oe", in + "1_oe", in + "2_oe")
                .map(pin -> driver.probe(pin).get()))
        .containsExactly(1L, 1L, 0L, 0L);
  }

  private static void pulse(Simulation driver, String pin) {
    driver.probe(pin).set(1);
    driver.probe(pin).set(0);
  }

  /** Returns a list that collects the times at which a pin rises, or falls. */
  private static List<Long> edges(Bench bench, String pin, boolean rising) {
    List<Long> times = new ArrayList<>();
    Probe probe = bench.probe("master." + pin);
    probe.onChange(
        () -> {
          if (probe.isHigh() == rising) {
            times.add(bench.now());
          }
        });
    return times;
  }
}
