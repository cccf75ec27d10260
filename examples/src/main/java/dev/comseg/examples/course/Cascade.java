package dev.comseg.examples.course;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.math.BigInteger;
import java.nio.file.Path;

/** Lesson 5: follows the top line of an H and a T into a master and its slave. */
public final class Cascade {
  private static final int DOTS = 5;

  private Cascade() {}

  /** Cuts the wires that the arguments name, prints three moments, and writes out/cascade.vcd. */
  public static void main(String[] cuts) {
    Setup setup = Setup.of(Chip.RS0012).withPanel("40x2");
    for (String wire : cuts) {
      setup = setup.withCut(wire);
    }
    try (Bench bench = Bench.of(setup).initialised()) {
      bench.text("H" + " ".repeat(19) + "T"); // cells 1 and 21
      System.out.println(bench.screen().row(1));

      runToFallOf(bench, "master.scan.rows.frame_end");
      bench.trace(Path.of("out/cascade.vcd"), "own_half", "shift_register", "segments.latch");
      System.out.println("                master              slave");
      System.out.println("                shift latch seg     shift latch seg");
      runToFallOf(bench, "master.scan.serialiser.own_half");
      print(bench, "after 100 dots");
      runToFallOf(bench, "master.scan.line.line_end");
      bench.pass(Time.ns(500)); // past the falling edge that shifts the last dot in
      print(bench, "after 200 dots");
      runToFallOf(bench, "master.scan.line.latch");
      print(bench, "after SYNC");
      bench.pass(Time.us(100));
    }
  }

  private static void runToFallOf(Bench bench, String signal) {
    while (!bench.probe(signal).isHigh()) {
      bench.pass(Time.ns(100));
    }
    while (bench.probe(signal).isHigh()) {
      bench.pass(Time.ns(100));
    }
  }

  private static void print(Bench bench, String moment) {
    System.out.printf("%-15s %s   %s%n", moment, stages(bench, "master"), stages(bench, "slave"));
  }

  private static String stages(Bench bench, String chip) {
    return String.join(
        " ",
        firstCell(bench.probe(chip + ".segments.shift_register").value()),
        firstCell(bench.probe(chip + ".segments.latch").value()),
        firstCell(bench.probe(chip + ".seg").value()));
  }

  /** Draws the bits that belong to SEG1..SEG5. */
  private static String firstCell(BigInteger line) {
    StringBuilder dots = new StringBuilder();
    for (int bit = 0; bit < DOTS; bit++) {
      dots.append(line.testBit(bit) ? '#' : '.');
    }
    return dots.toString();
  }
}
