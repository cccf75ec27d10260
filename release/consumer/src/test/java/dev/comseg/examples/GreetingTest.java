package dev.comseg.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.junit.WithBench;
import org.junit.jupiter.api.Test;

class GreetingTest {
  @Test
  @WithBench(chip = Chip.RW1067, bus = Bus.M6800_4, panel = "20x4")
  void greets(Bench bench) {
    assertEquals("Hello", bench.initialised().text("Hello").screen().row(1));
  }
}
