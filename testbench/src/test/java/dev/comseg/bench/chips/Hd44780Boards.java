package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.HD44780;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;

/** HD44780U and ST7066U modules. */
final class Hd44780Boards {
  /** One clock at 270 kHz, in picoseconds. */
  static final double CLOCK = 1e12 / 270_000;

  private Hd44780Boards() {}

  /** Returns an initialised 16x2 module on the 8-bit bus. */
  static Bench module() {
    return module(HD44780, "16x2");
  }

  static Bench module(Chip chip, String panel) {
    return Bench.of(Setup.of(chip).withBus(Bus.M6800_8).withPanel(panel)).initialised();
  }

  /** Returns a module that has had only its power-on reset. */
  static Bench powered(Chip chip, Bus bus, String panel) {
    return Bench.of(Setup.of(chip).withBus(bus).withPanel(panel)).pass(Time.ms(41));
  }
}
