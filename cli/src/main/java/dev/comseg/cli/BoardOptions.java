package dev.comseg.cli;

import dev.comseg.bench.run.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is on the board. These override the settings in a script. */
final class BoardOptions {
  @Option(
      names = "--chip",
      paramLabel = "CHIP",
      description = "hd44780 (the common Arduino LCD), st7066u, rw1067, rs0012 or ws0010.")
  @Nullable String chip;

  @Option(
      names = "--panel",
      paramLabel = "SIZE",
      description =
          "Characters, such as 16x2 (the default), 20x4 or 16x1-split; or dots, such as 100x16.")
  @Nullable String panel;

  @Option(
      names = "--bus",
      paramLabel = "BUS",
      description =
          "6800-8, 6800-4, 8080-8, 8080-4, spi, i2c, spi4, spi3, or an adapter: pcf8574, mcp23008 or 74hc595. A script's default is 6800-8; a capture's follows from its channels.")
  @Nullable String bus;

  @Option(names = "--fosc", paramLabel = "HZ", description = "The oscillator, such as 270kHz.")
  @Nullable String fosc;

  @Option(names = "--vdd", paramLabel = "VOLTS", description = "The logic supply; 5V by default.")
  @Nullable String vdd;

  @Option(
      names = "--v16",
      paramLabel = "VOLTS",
      description = "An outside supply for an OLED panel, such as 12V.")
  @Nullable String v16;

  @Option(
      names = "--analog",
      description = "Solves the converters' circuits, and reports and traces their voltages.")
  boolean analog;

  @Option(
      names = "--i2c-address",
      paramLabel = "HEX",
      description = "Of the chip (3C) or of the backpack (27).")
  @Nullable String i2cAddress;

  @Option(
      names = "--adapter-pins",
      paramLabel = "PIN=OUTPUT",
      description = "An adapter's layout, such as RS=6,RW=5,E=4,DB4=0,DB5=1,DB6=2,DB7=3.")
  @Nullable String adapterPins;

  @Option(
      names = "--external-clock",
      description = "Clocks an RS0012 through its OSC pin, with CLS low.")
  boolean externalClock;

  @Option(names = "--shl", paramLabel = "0|1", description = "The WS0010's SHL pin; 1 by default.")
  @Nullable String shl;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A board parameter; see `comseg list parameters`.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--rom",
      paramLabel = "ROM",
      description = "The character ROM of an HD44780 or ST7066U: a00 (the default) or a02.")
  @Nullable String rom;

  @Option(names = "--cgrom", paramLabel = "FILE", description = "Your own character ROM.")
  @Nullable Path cgrom;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "compiled (the default), interpreted or gates.")
  @Nullable String engine;

  @Option(
      names = "--every-cycle",
      description = "Simulates frames that only repeat, too. Slower, with the same results.")
  boolean everyCycle;

  Settings settings() {
    Settings settings = new Settings();
    add(settings, "chip", chip);
    add(settings, "bus", bus);
    add(settings, "panel", panel);
    add(settings, "fosc", fosc);
    add(settings, "vdd", vdd);
    add(settings, "v16", v16);
    add(settings, "analog", analog ? "" : null);
    add(settings, "i2c-address", i2cAddress);
    add(settings, "adapter-pins", adapterPins);
    add(settings, "external-clock", externalClock ? "" : null);
    add(settings, "shl", shl);
    add(settings, "rom", rom);
    add(settings, "cgrom", cgrom);
    add(settings, "engine", engine);
    add(settings, "every-cycle", everyCycle ? "" : null);
    parameters.forEach(assignment -> add(settings, "set", assignment));
    return settings;
  }

  private static void add(Settings settings, String name, @Nullable Object value) {
    if (value != null) {
      settings.add(name, value.toString(), "--" + name);
    }
  }
}
