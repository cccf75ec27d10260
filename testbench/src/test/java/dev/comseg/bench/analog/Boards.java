package dev.comseg.bench.analog;

import static dev.comseg.bench.Chip.RS0012;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.List;

/** The boards and instructions that the tests of the supply share. */
final class Boards {
  static final Setup ANALOG = Setup.of(RS0012).withAnalog();

  // Command table 2
  static final int POWER_CLOCK_1 = 0x08;
  static final int POWER_CLOCK_2 = 0x09;
  static final int POWER = 0x20;
  static final int DC1 = 0x01;
  static final int DC2 = 0x02;
  static final int DVR_ON = 0x04;
  static final int BVR_ON = 0x08;
  static final int BVR_ADJUST = 0x60;

  /** The SEG lines of a 16x2 panel that {@link #allLit} lights, and their current at BVR = 0. */
  static final double FULL_LOAD = 80 * 300e-6;

  private Boards() {}

  static Bench table2(Bench bench, int... codes) {
    return bench.command(0x03).command(codes).command(0x00);
  }

  /** Returns an RS0012 with its display on, and neither converter. */
  static Bench unpowered(Setup setup) {
    Bench bench = Bench.of(setup).pass(Time.ms(500));
    return table2(bench.command(0x38, 0x0C, 0x01, 0x02, 0x06), 0x0C, 0x00);
  }

  /** Fills some columns of both rows with a character that has every dot lit. */
  static Bench allLit(Bench bench, int columns) {
    bench.command(0x40).data(0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F);
    return bench.command(0x80).data(new int[columns]).command(0xC0).data(new int[columns]);
  }

  static List<Rule> rules(Bench bench) {
    return bench.findings().stream().map(Finding::rule).toList();
  }
}
