package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.LevelLog.channelsIn;
import static dev.comseg.bench.traffic.LevelLog.isHigh;
import static dev.comseg.bench.traffic.Pinout.RS;
import static dev.comseg.bench.traffic.Pinout.STROBE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the pins of a 4-bit 6800 bus of which a line is stuck or two are shorted, so that no order
 * reads sanely until the fault is undone too. That is slow, so no other channel may be moving.
 */
public final class DamagedBus {
  private static final int LINES = 6;
  private static final int FIRST_SAMPLES = 400;

  private record Order(Pinout pinout, BusBytes meant) {}

  private final LevelLog start;
  private final long[] allowed;
  private final List<Order> orders = new ArrayList<>();

  private DamagedBus(LevelLog activity, long[] allowed) {
    this.allowed = allowed;
    start = activity.first(FIRST_SAMPLES);
  }

  /** Takes the channels that each pin may be on, as {@link PinSearch} does. */
  public static Optional<PinSearch.Fit> find(LevelLog activity, long[] allowed) {
    long all = 0;
    for (long channels : allowed) {
      all |= channels;
    }
    long moving = all & activity.changing(3);
    int count = Long.bitCount(moving);
    if (count != LINES && count != LINES - 1) {
      return Optional.empty();
    }
    DamagedBus search = new DamagedBus(activity, allowed);
    int strobe = activity.busiest(moving);
    long last = activity.sample(activity.size() - 1);
    long still = all & ~moving;
    // Of the channels that stand still, one at each level stands for all.
    long[] extras = {Long.lowestOneBit(still & last), Long.lowestOneBit(still & ~last)};
    for (long extra : count == LINES ? new long[1] : extras) {
      if (isHigh(allowed[STROBE], strobe)) {
        search.place(Pinout.strobedBy(strobe, false), RS, (moving | extra) & ~(1L << strobe));
      }
    }
    return search.best();
  }

  private void place(Pinout pinout, int pin, long free) {
    if (pin < 4) {
      new Diagnosis(start, pinout)
          .stuckOrShorted()
          .ifPresent(verdict -> orders.add(new Order(pinout, verdict.meant())));
      return;
    }
    for (int channel : channelsIn(free & allowed[pin])) {
      place(pinout.with(pin, channel), pin - 1, free & ~(1L << channel));
    }
  }

  private Optional<PinSearch.Fit> best() {
    orders.sort(Comparator.comparingDouble(order -> -order.meant.score().bits()));
    if (orders.isEmpty()) {
      return Optional.empty();
    }
    Order best = orders.get(0);
    Score score = best.meant.score();
    for (Order other : orders) {
      if (!other.meant.equals(best.meant) && !score.clearlyBeats(other.meant.score())) {
        return Optional.empty();
      }
    }
    return score.words() > 0
        ? Optional.of(new PinSearch.Fit(best.pinout, score, score.bits()))
        : Optional.empty();
  }
}
