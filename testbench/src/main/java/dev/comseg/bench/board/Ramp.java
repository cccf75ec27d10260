package dev.comseg.bench.board;

import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Converter.Source;
import java.util.OptionalLong;

/** A supply's way to its target, from the moment that its source is switched on. */
final class Ramp {
  private final Source source;
  private final long began;

  /** 1 if it must rise; -1 if it must fall, as after a change from DC-DC1 to DC-DC2. */
  private final int direction;

  private OptionalLong time = OptionalLong.empty();
  private boolean over;

  Ramp(Source source, long now, double volts) {
    this.source = source;
    began = now;
    direction = volts > source.target() ? -1 : 1;
  }

  Source source() {
    return source;
  }

  /** Returns how long it took to come within the tolerance. */
  OptionalLong time() {
    return time;
  }

  boolean isOver() {
    return over;
  }

  /** Takes a point, and tells whether the start-up ends with it. */
  boolean endsWith(long now, double volts) {
    if (over || !source.isOn()) {
      return false;
    }
    double toGo = direction * (source.target() - volts);
    if (time.isEmpty() && toGo <= Converter.TOLERANCE * source.target()) {
      time = OptionalLong.of(now - began);
    }
    // An unregulated pump never quite arrives: 95% is three time constants, so give it six.
    over = toGo <= 0 || (time.isPresent() && now - began >= 2 * time.getAsLong());
    return over;
  }

  /** The voltage has stopped moving. On the way up, that is as far as it will get. */
  void stall() {
    over |= source.isOn() && direction > 0;
  }
}
