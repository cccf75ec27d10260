package dev.comseg.bench.spec;

import dev.comseg.bench.Setup;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Units;
import java.util.List;
import java.util.Locale;

/** A value of the board or of the die that a user may set, in SI units. */
public enum BoardParameter {
  RTN_STEP(0.04, 0, 0.1, "", Source.ASSUMED, "Share of the nominal period that each RTN step adds");

  private final double byDefault;
  private final double least;
  private final double most;
  private final String unit;
  private final Source source;
  private final String meaning;

  BoardParameter(
      double byDefault, double least, double most, String unit, Source source, String meaning) {
    this.byDefault = byDefault;
    this.least = least;
    this.most = most;
    this.unit = unit;
    this.source = source;
    this.meaning = meaning;
  }

  public static BoardParameter named(String name) {
    return Names.find("board parameter", name, List.of(values()), BoardParameter::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public double in(Setup setup) {
    return setup.parameter(id());
  }

  public double byDefault() {
    return byDefault;
  }

  public String unit() {
    return unit;
  }

  public Source source() {
    return source;
  }

  public String meaning() {
    return meaning;
  }

  /** Returns this parameter, if the value is within its range. */
  public BoardParameter accepting(double value) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          (id()
                  + " is out of range; give "
                  + Units.number(least)
                  + " to "
                  + Units.number(most)
                  + " "
                  + unit)
              .strip());
    }
    return this;
  }
}
