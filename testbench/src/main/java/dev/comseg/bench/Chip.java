package dev.comseg.bench;

import java.util.List;
import java.util.Locale;

/** A display controller. */
public enum Chip {
  /** OLED, with two command tables and two converters. */
  RS0012(1_200_000),
  /** OLED; also sold as RS0010, IST0010 and WIN0010. */
  WS0010(250_000),
  /** LCD, with RW1060 extension drivers for wide panels. */
  RW1067(270_000);

  private final long nominalHertz;

  Chip(long nominalHertz) {
    this.nominalHertz = nominalHertz;
  }

  /** Returns the name in scripts, options and reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the oscillator's frequency, at which the datasheet's times hold. */
  public long nominalHertz() {
    return nominalHertz;
  }

  /** Returns the buses that it can be wired to. */
  public List<Bus> buses() {
    return switch (this) {
      case RS0012 ->
          List.of(
              Bus.M6800_8, Bus.M6800_4, Bus.I8080_8, Bus.I8080_4, Bus.SPI, Bus.I2C, Bus.PCF8574);
      case WS0010 ->
          List.of(Bus.M6800_8, Bus.M6800_4, Bus.I8080_8, Bus.I8080_4, Bus.SPI, Bus.PCF8574);
      case RW1067 -> List.of(Bus.M6800_8, Bus.M6800_4, Bus.SPI4, Bus.SPI3, Bus.PCF8574);
    };
  }
}
