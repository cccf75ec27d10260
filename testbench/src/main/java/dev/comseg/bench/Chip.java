package dev.comseg.bench;

import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.chip.Profiles;
import dev.comseg.bench.profile.Datasheet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A display controller. */
public enum Chip {
  /** OLED, with two command tables and two converters. */
  RS0012,
  /** OLED; also sold as RS0010, IST0010 and WIN0010. */
  WS0010,
  /** LCD, with RW1060 extension drivers for wide panels. */
  RW1067,
  /** The HD44780U of the common LCD modules, with HD44100 extension drivers. */
  HD44780,
  /** The commonest clone of the HD44780U. */
  ST7066U;

  /** Returns the name in scripts, options and reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the oscillator's frequency, at which the datasheet's times hold. */
  public long nominalHertz() {
    return datasheet().nominalHertz();
  }

  /** Returns the buses that it can be wired to. */
  public List<Bus> buses() {
    return Stream.concat(datasheet().buses().stream(), Adapters.ALL.stream().map(Adapter::bus))
        .toList();
  }

  Datasheet datasheet() {
    return Profiles.named(id()).datasheet();
  }
}
