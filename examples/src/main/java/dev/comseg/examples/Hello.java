package dev.comseg.examples;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;

/** Shows a line on an RS0012, and reads it back from the COM and SEG pins. */
public final class Hello {
  private Hello() {}

  public static void main(String[] args) {
    Bench bench = Bench.of(Chip.RS0012).initialised();
    bench.text("Hello, comseg!");

    Screen screen = bench.screen();
    System.out.println(screen.row(1));
    System.out.println(Math.round(screen.frameRate()) + " frames a second");
    System.out.println(bench.errors().size() + " errors");
  }
}
