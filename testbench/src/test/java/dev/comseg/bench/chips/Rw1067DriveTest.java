package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Bus.SPI4;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.chips.Rw1067Boards.ALPHABET;
import static dev.comseg.bench.chips.Rw1067Boards.lcd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.sim.Probe;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scan, and the voltages that it puts across the liquid crystal. */
class Rw1067DriveTest {
  private static final double BIAS = 1 / 6.7;

  /** V0 to V4 and VSS, as shares of V0. */
  private static final double[] LADDER = {1, 1 - BIAS, 1 - 2 * BIAS, 2 * BIAS, BIAS, 0};

  private static final long CLOCK = Time.seconds(1 / 270e3);

  @ParameterizedTest
  @CsvSource({
    "16x2, 270000, 79.4",
    "16x4, 270000, 81.8",
    "16x2, 190000, 55.9",
    "16x4, 350000, 106.1"
  })
  void theFrameRateOnThePinsFollowsTheDutyAndTheOscillator(String panel, long fosc, double hertz) {
    Bench bench = Bench.of(Setup.of(RW1067).withPanel(panel).withFosc(fosc)).initialised();

    assertThat(bench.screen().frameRate()).isCloseTo(hertz, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"16x2, 17, 200", "16x4, 33, 100"})
  void table1ScansOneLineAtATimeAndTheIconsLast(String panel, int lines, int clocks) {
    Bench bench = lcd(M6800_8, panel);
    bench.screen(); // ends early in a frame's first line
    long firstM = bench.probe("master.m").get();

    for (int line = 0; line < 2 * lines; line++, bench.pass(clocks * CLOCK)) {
      boolean icons = line % lines == lines - 1;
      assertThat(bench.probe("master.com").get()).isEqualTo(icons ? 0 : 1L << line % lines);
      assertThat(bench.probe("master.icon").isHigh()).isEqualTo(icons);
      assertThat(bench.probe("master.m").get()).isEqualTo(firstM ^ line / lines);
    }
  }

  @Test
  void mChoosesAmongTheSixLevels() {
    Bench bench = lcd();
    Set<String> seen = new HashSet<>();

    for (int sample = 0; sample < 4; sample++, bench.pass(Time.ms(7))) {
      seen.add(bench.probe("master.m").get() + " " + levels(bench));
    }

    assertThat(seen).containsOnly("0 [VSS, V1, V0, V2]", "1 [V0, V4, VSS, V3]");
  }

  @Test
  void powerDownPutsEveryPinAtVssAndKeepsTheRam() {
    Bench bench = lcd().text("asleep").command(0x34, 0x03);

    for (int sample = 0; sample < 4; sample++, bench.pass(Time.ms(7))) {
      assertThat(levels(bench)).containsOnly("VSS");
    }
    assertThat(bench.probe("master.power_down").isHigh()).isTrue();
    assertThat(bench.screen().frameRate()).isZero();
    assertThat(bench.command(0x02).screen().row(1)).isEqualTo("asleep");
  }

  @ParameterizedTest
  @CsvSource({
    "40x2, 17, 200, master extension1 extension2 extension3",
    "20x4, 33, 100, master extension1"
  })
  void everyDotAveragesZeroVoltsOverTwoFramesAndHasTheRmsOfItsState(
      String panel, int lines, int clocks, String chips) {
    Bench bench =
        lcd(SPI4, panel).text(ALPHABET + "#/".repeat(20)).command(0x34, 0x40).data(0x15, 0x0A);
    Screen screen = bench.screen();
    List<String> dots = Stream.concat(screen.dots().stream(), Stream.of(screen.icons())).toList();
    List<Driver> commons =
        List.of(
            new Driver(bench, "master", "com", "com"), new Driver(bench, "master", "icon", "com"));
    List<Driver> segments =
        Stream.of(chips.split(" ")).map(chip -> new Driver(bench, chip, "seg", "seg")).toList();
    int samples = 2 * lines * clocks;
    double[][] mean = new double[lines][dots.get(0).length()];
    double[][] meanSquare = new double[lines][dots.get(0).length()];

    for (int sample = 0; sample < samples; sample++, bench.pass(CLOCK)) {
      double[] com = volts(commons);
      double[] seg = volts(segments);
      for (int y = 0; y < lines; y++) {
        for (int x = 0; x < mean[y].length; x++) {
          double across = com[y == lines - 1 ? com.length - 1 : y] - seg[x];
          mean[y][x] += across / samples;
          meanSquare[y][x] += across * across / samples;
        }
      }
    }

    for (int y = 0; y < lines; y++) {
      for (int x = 0; x < mean[y].length; x++) {
        double selected = dots.get(y).charAt(x) == '#' ? 1 : 1 - 2 * BIAS;
        assertThat(mean[y][x]).isCloseTo(0, within(1e-9));
        assertThat(meanSquare[y][x])
            .isCloseTo((selected * selected + (lines - 1) * BIAS * BIAS) / lines, within(1e-9));
      }
    }
  }

  /** A row of pins, and the levels that its chip switches onto those at 1 and at 0. */
  private record Driver(Probe pins, Probe on, Probe off) {
    Driver(Bench bench, String chip, String pins, String kind) {
      this(
          bench.probe(chip + "." + pins),
          bench.probe(chip + "." + kind + "_on_level"),
          bench.probe(chip + "." + kind + "_off_level"));
    }
  }

  private static double[] volts(List<Driver> drivers) {
    double[] volts = new double[drivers.stream().mapToInt(driver -> driver.pins.width()).sum()];
    int next = 0;
    for (Driver driver : drivers) {
      BigInteger pins = driver.pins.value();
      double on = LADDER[(int) driver.on.get()];
      double off = LADDER[(int) driver.off.get()];
      for (int pin = 0; pin < driver.pins.width(); pin++) {
        volts[next++] = pins.testBit(pin) ? on : off;
      }
    }
    return volts;
  }

  private static List<String> levels(Bench bench) {
    List<String> names = List.of("V0", "V1", "V2", "V3", "V4", "VSS");
    return Stream.of("com_on", "com_off", "seg_on", "seg_off")
        .map(name -> names.get((int) bench.probe("master." + name + "_level").get()))
        .toList();
  }
}
