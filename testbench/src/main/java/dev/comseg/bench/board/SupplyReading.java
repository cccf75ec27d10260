package dev.comseg.bench.board;

import dev.comseg.bench.Supply;
import dev.comseg.bench.text.Units;
import java.util.OptionalLong;

/** A supply's figures, as they stood when they were asked for. */
record SupplyReading(
    String pin,
    String source,
    boolean isSettled,
    double target,
    double volts,
    double ripple,
    double load,
    OptionalLong startUp)
    implements Supply {

  @Override
  public String toString() {
    String level = pin + " " + Units.volts(volts);
    String drawn = "load " + Units.amps(load);
    if (source.isEmpty()) {
      return level + " with no converter running, " + drawn;
    }
    String from = level + " from " + source;
    String aim = "its target of " + Units.volts(target);
    if (!isSettled) {
      return from + ", not settled at " + aim + " when the run ended, " + drawn;
    }
    String start =
        startUp.isPresent() ? "start-up " + Units.span(startUp.getAsLong()) : "short of " + aim;
    return from + ", " + start + ", ripple " + Units.decimals(ripple * 1e3, 1) + " mV, " + drawn;
  }
}
