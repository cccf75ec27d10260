package dev.comseg.bench.out.model;

import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.WS0010;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.drive.host.Host;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The task {@code show}. Each run is also compared, dot by dot, with the Java glass. */
class ModelScreenTest {
  @TempDir Path folder;

  static Stream<Bus> adapters() {
    return Adapters.ALL.stream().map(Adapter::bus);
  }

  @Test
  void aSlaveShowsTheFoldedRows() {
    Stimulus stimulus = new Stimulus(Setup.of(WS0010).withBus(Bus.SPI).withPanel("20x4"));
    Host host = quicklyOn(stimulus, 0x38, 0x0C);
    host.command(0x3A, 0x06, 0x80 + 19);
    host.text("AЖ\"%б");
    host.command(0xC0 + 38);
    host.text("yg");
    host.command(0x0E, 0xC0 + 39); // a cursor through the tail of the g

    assertThat(stimulus.agreed(folder, /* show= */ true).rows())
        .containsExactly(" ".repeat(19) + "A", "", "Ж\"%б", " ".repeat(18) + "yg");
  }

  @Test
  void twoControllersHaveAnEnableEach() {
    Stimulus stimulus = new Stimulus(Setup.of(HD44780).withPanel("24x4"));
    Host host = quicklyOn(stimulus, 0x38, 0x0C);
    host.select(true, false);
    host.text("upper, past the driver");
    host.select(false, true);
    host.command(0xC0);
    host.text("lower");
    host.select(true, true);
    host.status();

    ModelRun run = stimulus.agreed(folder, /* show= */ true);

    assertThat(run.rows()).containsExactly("upper, past the driver", "", "", "lower");
    assertThat(run.messages())
        .containsExactly("Both controllers answered one read, with different bits");
  }

  @Test
  void aGraphicPanelOfTwoControllersShowsDots() {
    Stimulus stimulus = new Stimulus(Setup.of(WS0010).withBus(Bus.I8080_8).withPanel("8x32"));
    Host host = quicklyOn(stimulus, 0x38, 0x1F, 0x0C);
    host.select(false, true);
    host.command(0x82, 0x41);
    host.data(0x80);

    assertThat(stimulus.agreed(folder, /* show= */ true).dots())
        .hasSize(32)
        .endsWith("........", "..#.....");
  }

  @Test
  void iconsAndFourLinesAndAPatternOfTheDriversOwn() {
    Stimulus stimulus = new Stimulus(Setup.of(RW1067).withBus(Bus.SPI4).withPanel("8x4"));
    Host host = quicklyOn(stimulus, 0x30, 0x0C, 0x34, 0x09, 0x40);
    host.data(0x11);
    host.command(0x30, 0x40);
    host.data(0x15, 0x0A);
    host.command(0x80 + 0x60);
    host.data('4', 0);

    ModelRun run = stimulus.agreed(folder, /* show= */ true);

    assertThat(run.dots().get(0)).startsWith("#...#.");
    assertThat(run.rows()).containsExactly("", "", "", "4▒");
  }

  @Test
  void theTallFontIsOneRowOfElevenLines() {
    Stimulus stimulus = new Stimulus(Setup.of(HD44780).withPanel("8x1"));
    quicklyOn(stimulus, 0x34, 0x0E).data('T', 0xE6);

    ModelRun run = stimulus.agreed(folder, /* show= */ true);

    assertThat(run.dots()).hasSize(11);
    assertThat(run.rows()).containsExactly("Tρ");
    assertThat(run.output()).doesNotContain("dark", "switched off");
  }

  @Test
  void aStoppedOscillatorGivesADarkScreenAtOnceAndSaysWhy() {
    Stimulus stimulus = new Stimulus(Setup.of(RS0012).withPanel("8x1").withV16(12));
    Host host = quicklyOn(stimulus, 0x30, 0x0C);
    host.text("unseen");
    host.command(0x11);

    ModelRun run = stimulus.agreed(folder, /* show= */ true);

    assertThat(run.rows()).containsExactly("");
    assertThat(run.output()).contains("The oscillator is off");
  }

  @ParameterizedTest
  @MethodSource("adapters")
  void anAdapterPassesTextOn(Bus bus) {
    Stimulus stimulus = new Stimulus(Setup.of(HD44780).withBus(bus).withPanel("8x1"));
    Host host = quicklyOn(stimulus);
    host.nibble(/* data= */ false, 2);
    host.command(0x0C, 0x80);
    host.text("Hi");

    ModelRun run = stimulus.agreed(folder, /* show= */ true);

    assertThat(run.rows()).containsExactly("Hi");
    assertThat(run.breaches()).isEmpty();
  }

  /** Without Clear Display and the waits of a full start-up, which a simulator feels. */
  private static Host quicklyOn(Stimulus stimulus, int... instructions) {
    stimulus.powerUp();
    Host host = stimulus.host();
    host.command(instructions);
    return host;
  }
}
