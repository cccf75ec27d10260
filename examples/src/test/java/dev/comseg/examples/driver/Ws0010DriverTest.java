package dev.comseg.examples.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.junit.Benches;
import dev.comseg.junit.WithBench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@WithBench(chip = Chip.WS0010, bus = Bus.M6800_4, panel = "16x2")
class Ws0010DriverTest {
  @Test
  void printsOnBothRows(Bench bench) {
    Ws0010Driver display = new Ws0010Driver(new BenchPins(bench));

    display.begin();
    display.print(0, 0, "Hello");
    display.print(1, 4, "world");

    assertThat(bench.screen().row(1)).isEqualTo("Hello");
    assertThat(bench.screen().row(2)).isEqualTo("    world");
    assertThat(bench.errors()).isEmpty();
  }

  /** Clear Display takes 6.2 ms at 250 kHz. */
  @ParameterizedTest
  @ValueSource(longs = {125_000, 250_000, 500_000})
  void waitsJustAsLongAsTheChipIsBusy(long hertz, Benches benches) {
    Bench bench = benches.of(Setup.of(Chip.WS0010).withBus(Bus.M6800_4).withFosc(hertz));
    Ws0010Driver display = new Ws0010Driver(new BenchPins(bench));
    display.begin();

    long before = bench.now();
    display.clear();

    assertThat(bench.now() - before).isCloseTo(Time.ms(6.2 * 250e3 / hertz), withinPercentage(1));
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void recoversFromARestartBetweenTwoNibbles(Bench bench) {
    Ws0010Driver display = new Ws0010Driver(new BenchPins(bench));
    display.begin();
    bench.nibble(0x8);

    display.begin();
    display.print(0, 0, "Again");

    assertThat(bench.screen().row(1)).isEqualTo("Again");
  }
}
