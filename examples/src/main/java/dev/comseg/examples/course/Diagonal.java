package dev.comseg.examples.course;

import dev.comseg.bench.Panel;
import dev.comseg.bench.PanelBench;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Time;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.nio.file.Path;

/** Lesson 8: the least that is a display controller. */
public final class Diagonal {
  private Diagonal() {}

  static void describe(Scope top) {
    Register row = top.on(Domain.rising(top.input("clk", 1))).register("row", 3);
    row.set(row.plus(1));
    top.output("com", Signal.constant(0b1, 8).shiftLeft(row));
    top.output("seg", Signal.constant(0b11, 8).shiftLeft(row));
  }

  /** Prints a frame, and writes out/diagonal.vcd. */
  public static void main(String[] arguments) {
    Design design = Design.of("diagonal", Diagonal::describe);
    try (PanelBench bench = PanelBench.of(design, 800, Panel.of("8x8"))) {
      Screen screen = bench.trace(Path.of("out/diagonal.vcd")).screen();
      screen.dots().forEach(System.out::println);
      System.out.println(Math.round(screen.frameRate()) + " frames a second");
      bench.pass(Time.ms(5));
    }
  }
}
