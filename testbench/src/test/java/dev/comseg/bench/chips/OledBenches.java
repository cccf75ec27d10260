package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Time.ms;
import static dev.comseg.bench.Time.us;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;

/** What the tests of both OLED chips have in common. */
final class OledBenches {
  private OledBenches() {}

  /** Runs a test once on the RS0012 and once on the WS0010. */
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"RS0012", "WS0010"})
  @interface OnBothChips {}

  /** Returns each chip with each of its buses. */
  static Stream<Arguments> everyBus() {
    return Stream.of(RS0012, WS0010)
        .flatMap(chip -> chip.buses().stream().map(bus -> Arguments.of(chip, bus)));
  }

  static Bench ready(Chip chip, String panel) {
    return Bench.of(Setup.of(chip).withPanel(panel)).initialised();
  }

  static Bench ready(Chip chip, Bus bus) {
    return Bench.of(Setup.of(chip).withBus(bus)).initialised();
  }

  /** Sends instructions of the RS0012's second table, and returns to the first. */
  static Bench table2(Bench bench, int... codes) {
    return bench.command(0x03).command(codes).command(0x00);
  }

  /** Reads numbers such as "3F 00 01". */
  static int[] bytes(String hex) {
    return Arrays.stream(hex.split(" +")).mapToInt(word -> Integer.parseInt(word, 16)).toArray();
  }

  /** Returns the rows of a character cell as CGRAM would hold them; columns count from 0. */
  static int[] cell(Screen screen, int column, int top, int height) {
    return screen.dots().subList(top, top + height).stream()
        .map(row -> row.substring(5 * column, 5 * column + 5).replace('#', '1').replace('.', '0'))
        .mapToInt(row -> Integer.parseInt(row, 2))
        .toArray();
  }

  /** Returns the columns, from 0, whose five dots are all lit in a row of dots. */
  static List<Integer> underlinedCells(Screen screen, int y) {
    return IntStream.range(0, screen.dots().get(y).length() / 5)
        .filter(column -> cell(screen, column, y, 1)[0] == 0x1F)
        .boxed()
        .toList();
  }

  /** Returns the rows, from 0, that are lit in a column of dots. */
  static List<Integer> litRows(Screen screen, int x) {
    return IntStream.range(0, screen.dots().size())
        .filter(y -> screen.isLit(x, y))
        .boxed()
        .toList();
  }

  static boolean isDark(Screen screen) {
    return screen.dots().stream().noneMatch(row -> row.contains("#"));
  }

  /** Returns the COM lines that one frame selects in turn, as "1 2 3" or "1-8 9-16". */
  static String comOrder(Bench bench) {
    // A screen ends early in the first line of the next frame; with two lines, in either.
    double frameRate = bench.screen().frameRate();
    long end = bench.now() + (frameRate == 0 ? ms(20) : Math.round(1e12 / frameRate) - us(250));
    List<String> lines = new ArrayList<>();
    long last = 0;
    for (; bench.now() < end; bench.pass(us(50))) {
      long selected = bench.probe("master.com").get() ^ 0xFFFF;
      int lowest = Long.numberOfTrailingZeros(selected) + 1;
      int count = Long.bitCount(selected);
      if (selected != last) {
        lines.add(count == 1 ? String.valueOf(lowest) : lowest + "-" + (lowest + count - 1));
      }
      last = selected;
    }
    return String.join(" ", lines);
  }
}
