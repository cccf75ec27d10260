package dev.comseg.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests as a user would write them, most of which fail. */
@Disabled("OutcomeTest runs these")
@WithBench(chip = Chip.WS0010)
class Samples {
  @Test
  void passes(Bench bench) {
    assertEquals("Hello", bench.initialised().text("Hello").screen().row(1));
  }

  @Test
  void isAborted(Bench bench) {
    assumeTrue(bench.now() > 0);
  }

  /** Clear Display takes 6.2 ms, so the writes at 2.5 ms and 5 ms are lost. */
  @Test
  @WithBench(chip = Chip.WS0010, trace = "*.address.ac")
  void losesText(Bench bench) {
    bench.initialised().pace(Time.ms(2.5)).command(0x01).text("Hello");
    assertEquals("Hello", bench.screen().row(1));
  }

  @Test
  void closesItsBench(Bench bench) {
    bench.initialised().text("Closed").close();
    fail("on purpose");
  }

  @ParameterizedTest
  @ValueSource(strings = {"one", "two", "three"})
  void failsTheSecondTime(String word, Bench bench) {
    assertEquals(word.replace("two", "2"), bench.initialised().text(word).screen().row(1));
  }

  @Test
  void hasTwoBoards(Bench first, Benches benches) {
    first.initialised().text("First");
    benches.of(Setup.of(Chip.RW1067)).initialised().text("Second");
    fail("on purpose");
  }

  @Test
  @WithBench(chip = Chip.WS0010, bus = Bus.I2C)
  void asksForABusThatTheChipLacks(Bench bench) {
    bench.initialised();
  }

  @Test
  @WithBench(trace = "nonesuch")
  void asksForASignalThatTheChipLacks(Bench bench) {
    bench.initialised();
  }

  @Disabled("OutcomeTest runs this")
  @WithBench
  static class BenchInConstructor {
    private final Bench bench;

    BenchInConstructor(Bench bench) {
      this.bench = bench;
    }

    @Test
    void isRefused() {
      bench.initialised();
    }
  }
}
