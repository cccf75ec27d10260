package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Chip.RW1067;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.List;

/** Initialised RW1067 modules, and ways to look at them. */
final class Rw1067Boards {
  /** Forty characters, none of which look alike. */
  static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijkmno";

  private Rw1067Boards() {}

  /** Returns a 16x2 module on the 8-bit bus, where 34 sets RE and 30 clears it. */
  static Bench lcd() {
    return lcd(M6800_8, "16x2");
  }

  static Bench fourLines() {
    return lcd(M6800_8, "16x4");
  }

  static Bench lcd(Bus bus, String panel) {
    return Bench.of(Setup.of(RW1067).withBus(bus).withPanel(panel)).initialised();
  }

  /** Returns the eight rows of a cell of the first line, the leftmost dot in bit 4. */
  static List<Integer> cell(Screen screen, int column) {
    return screen.dots().subList(0, 8).stream()
        .map(row -> row.substring(5 * column, 5 * column + 5).replace('#', '1').replace('.', '0'))
        .map(bits -> Integer.parseInt(bits, 2))
        .toList();
  }

  /** Returns a frame now, and one from the other phase of the blink. */
  static List<Screen> overABlink(Bench bench) {
    return List.of(bench.screen(), bench.pass(Time.ms(370)).screen());
  }
}
