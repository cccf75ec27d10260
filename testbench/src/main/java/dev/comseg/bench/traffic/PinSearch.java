package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.LevelLog.channelsIn;
import static dev.comseg.bench.traffic.LevelLog.isHigh;
import static dev.comseg.bench.traffic.Pinout.NONE;
import static dev.comseg.bench.traffic.Pinout.RS;
import static dev.comseg.bench.traffic.Pinout.RW;
import static dev.comseg.bench.traffic.Pinout.STROBE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pinout under which some channels carry the sanest traffic on a parallel bus. It tries
 * the strobes, RS and RW in turn, lets {@link DataOrder} propose data lines for each, and improves
 * the best proposals by exchanging one line at a time. Of equal channels it takes the lower.
 */
public final class PinSearch {
  /** Two readings whose scores are closer than this, in bits, fit equally. */
  public static final double TIE = 1.5;

  private static final int FEWEST_STROBES = 4;

  /** Proposals are compared on so many writes, and the last two on all. */
  private static final int FIRST_WRITES = 240;

  private static final int MOST_PROPOSALS = 2500;
  private static final int FINALISTS = 4;
  private static final int MOST_PRICE = 60;

  /** Firmware that never sends data is rare. */
  private static final int MUTE_PRICE = 15;

  private static final int PACED_PRICE = 24;

  /** Text that is not words is poorly judged, so it takes a wider lead to settle a tie. */
  private static final double TIE_WITHOUT_WORDS = 8;

  /**
   * A pinout, and the score of what it reads.
   *
   * @param worth the score's bits with the start-up's counted twice, less the price of the strobes
   *     that it sets aside as reads
   */
  public record Fit(Pinout pinout, Score score, double worth) {}

  /** The best fit, and one that is as good but reads other bytes. */
  public record Result(Fit best, @Nullable Fit rival) {}

  private final LevelLog activity;
  private final long[] allowed;
  private final List<Fit> finalists = new ArrayList<>();
  private int proposals;
  private int strobesOfBest;

  private PinSearch(LevelLog activity, long[] allowed) {
    this.activity = activity;
    this.allowed = allowed.clone();
    for (int pin = 0; pin < STROBE; pin++) {
      this.allowed[pin] &=
          isFixed(pin) ? -1 : ~activity.clocks(); // but some designs' E runs freely
    }
  }

  /**
   * Returns nothing if no pinout is convincing.
   *
   * @param allowed for each pin of a {@link Pinout}, the channels that it may be on. With none for
   *     DB0 the bus has four bits
   * @param on6800 whether to try strobes that latch as they fall
   * @param on8080 whether to try those that latch as they rise
   */
  public static Optional<Result> of(
      LevelLog activity, long[] allowed, boolean on6800, boolean on8080) {
    PinSearch search = new PinSearch(activity, allowed);
    long strobes = allowed[STROBE] & activity.changing(2 * FEWEST_STROBES - 1);
    while (strobes != 0 && search.proposals < MOST_PROPOSALS) {
      long irregular = strobes & ~activity.clocks();
      int strobe = activity.busiest(irregular != 0 ? irregular : strobes);
      strobes &= ~(1L << strobe);
      // A data line changes less than half as often as its strobe.
      if (activity.changes(strobe) <= search.strobesOfBest
          || (irregular == 0 && search.strobesOfBest > 0)) {
        break;
      }
      boolean rising =
          on8080
              && (!on6800
                  || (activity.restsHigh(strobe)
                      && isHigh(activity.sample(activity.size() - 1), strobe)));
      search.tryStrobe(Pinout.strobedBy(strobe, rising));
      if (rising && on6800) {
        search.tryStrobe(Pinout.strobedBy(strobe, false));
      }
    }
    return search.result();
  }

  private void tryStrobe(Pinout strobed) {
    long[] latched = strobed.latchedIn(activity);
    long others = ~(1L << strobed.channel(STROBE));
    long moving = moving(latched) & others;
    // RS stays low in firmware that never gets past its start-up.
    long low = latched.length == 0 ? 0 : allowed[RS] & others & ~moving & ~latched[0];
    for (int rs :
        channelsIn(allowed[RS] & (isFixed(RS) ? others : moving | Long.lowestOneBit(low)))) {
      Pinout control = strobed.with(RS, rs);
      tryControl(control, latched);
      for (int rw : channelsIn(strobed.latchesOnRise() ? 0 : allowed[RW] & moving & ~(1L << rs))) {
        if (isFixed(RW) || mayPoll(latched, rs, rw)) {
          tryControl(control.with(RW, rw), latched);
        }
      }
    }
  }

  /** Many reads can only be polls, which have RS low. A few are found by the exchanges. */
  private static boolean mayPoll(long[] latched, int rs, int rw) {
    int polls = 0;
    int reads = 0;
    for (int i = 0; i < Math.min(latched.length, 4 * FIRST_WRITES); i++) {
      if (isHigh(latched[i], rw)) {
        reads++;
        polls += isHigh(latched[i], rs) ? 0 : 1;
      }
    }
    return polls >= FEWEST_STROBES && 4 * polls >= 3 * reads;
  }

  private void tryControl(Pinout control, long[] latched) {
    long[] writes = new long[Math.min(latched.length, FIRST_WRITES)];
    int count = 0;
    int rw = control.channel(RW);
    for (int i = 0; i < latched.length && count < writes.length; i++) {
      if (rw == NONE || !isHigh(latched[i], rw)) {
        writes[count++] = latched[i];
      }
    }
    writes = Arrays.copyOf(writes, count);
    if (count < FEWEST_STROBES) {
      return;
    }
    long[] free = freeChannels(control, writes);
    boolean usesDb0 = isFixed(0) && (allowed[0] & moving(writes)) != 0;
    if (!usesDb0 && keepsPairs(writes, control.channel(RS))) {
      propose(control, writes, true, free, latched);
    }
    if (allowed[0] != 0) {
      propose(control, writes, false, free, latched);
    }
  }

  /** Data lines move, but for DB7 and DB6, which digits and a start-up leave low. */
  private long[] freeChannels(Pinout control, long[] writes) {
    long moving = moving(writes);
    long taken = 1L << control.channel(STROBE) | 1L << control.channel(RS);
    taken |= control.channel(RW) == NONE ? 0 : 1L << control.channel(RW);
    long[] free = new long[Byte.SIZE];
    for (int pin = 0; pin < Byte.SIZE; pin++) {
      long low = pin >= 6 ? allowed[pin] & ~moving & ~writes[0] & ~taken : 0;
      long twoLow = Long.lowestOneBit(low) | Long.lowestOneBit(low & (low - 1));
      free[pin] = allowed[pin] & ~taken & (isFixed(pin) ? -1 : moving | twoLow);
    }
    return free;
  }

  private static boolean keepsPairs(long[] writes, int rs) {
    int odd = 0;
    int runs = 0;
    for (int i = 1, from = 0; i < writes.length; i++) {
      if (isHigh(writes[i] ^ writes[i - 1], rs)) {
        runs++;
        odd += (i - from) % 2;
        from = i;
      }
    }
    return odd <= 3 + runs / 8;
  }

  private void propose(
      Pinout control, long[] writes, boolean fourBit, long[] free, long[] latched) {
    long pool = 0;
    for (long channels : free) {
      pool |= channels;
    }
    if (Long.bitCount(pool) < (fourBit ? 4 : 8) || proposals++ >= MOST_PROPOSALS) {
      return;
    }
    List<DataOrder.Order> orders = new DataOrder(control, writes, fourBit, pool).best(free);
    Fit best = null;
    for (DataOrder.Order order : orders) {
      Fit fit = fit(order.pinout(), latched, FIRST_WRITES);
      best = best == null || isBetter(fit, best) ? fit : best;
      if (best.worth < -MOST_PRICE) {
        break;
      }
    }
    if (best != null) {
      keep(best);
    }
  }

  private void keep(Fit fit) {
    int place = finalists.size();
    while (place > 0 && isBetter(fit, finalists.get(place - 1))) {
      place--;
    }
    finalists.add(place, fit);
    if (finalists.size() > FINALISTS) {
      finalists.remove(FINALISTS);
    }
    if (place == 0 && fit.score.startsUp() && fit.score.convinces(choices(fit.pinout))) {
      strobesOfBest = activity.changes(fit.pinout.channel(STROBE)) / 2;
    }
  }

  private Optional<Result> result() {
    List<Fit> close = new ArrayList<>();
    for (Fit finalist : finalists) {
      if (2 * finalist.worth + 20 >= finalists.get(0).worth) {
        improve(finalist, close);
      }
    }
    Fit best = null;
    for (Fit fit : close) {
      best = best == null || isBetter(fit, best) ? fit : best;
    }
    if (best == null || !best.score.convinces(choices(best.pinout) + doubt(best.pinout))) {
      return Optional.empty();
    }
    return Optional.of(decide(best, close));
  }

  /** A strobe that moves in step with a busier candidate is more likely that one's data line. */
  private double doubt(Pinout pinout) {
    int strobe = pinout.channel(STROBE);
    long busier =
        allowed[STROBE] & ~activity.clocks() & activity.changing(2 * activity.changes(strobe));
    return Arrays.stream(channelsIn(busier)).anyMatch(other -> activity.paces(other, strobe))
        ? PACED_PRICE
        : 0;
  }

  /** Exchanges lines while that helps, and adds the outcome and its neighbours to a list. */
  private void improve(Fit start, List<Fit> close) {
    long[] latched = start.pinout.latchedIn(activity);
    long moving = moving(latched);
    List<Fit> around = new ArrayList<>();
    Fit best = start;
    do {
      Pinout from = best.pinout;
      around.clear();
      around.add(best);
      for (int pin = from.lowestPin(); pin <= (from.latchesOnRise() ? RS : RW); pin++) {
        for (int channel : channelsIn(allowed[pin] & moving)) {
          if (mayMove(from, pin, channel)) {
            Fit fit = fit(from.with(pin, channel), latched, FIRST_WRITES);
            around.add(fit);
            best = isBetter(fit, best) ? fit : best;
          }
        }
      }
    } while (isBetter(best, around.get(0)));
    close.addAll(around);
  }

  private boolean mayMove(Pinout from, int pin, int channel) {
    int holder = from.pinOn(channel);
    int vacated = from.channel(pin);
    return holder == NONE
        || (holder > pin
            && holder != STROBE
            && vacated != NONE
            && isHigh(allowed[holder], vacated));
  }

  /** The first writes may leave two orders level, which the rest of the recording tells apart. */
  private Result decide(Fit leader, List<Fit> close) {
    List<Fit> level = new ArrayList<>();
    Fit best = whole(leader);
    close.sort((one, other) -> Double.compare(other.worth, one.worth));
    for (Fit fit : close) {
      if (fit.worth > leader.worth - TIE_WITHOUT_WORDS && level.size() < 2 * Byte.SIZE) {
        Fit whole = whole(fit);
        level.add(whole);
        best = isBetter(whole, best) ? whole : best;
      }
    }
    double tie = best.score.words() >= TIE_WITHOUT_WORDS ? TIE : TIE_WITHOUT_WORDS;
    int[] bytes = best.pinout.writesIn(activity).bytes();
    for (Fit fit : level) {
      Pinout other = fit.pinout;
      if (other.pinOn(best.pinout.channel(RW)) == NONE && other.channel(RW) == NONE) {
        other = other.with(RW, best.pinout.channel(RW));
      }
      if (fit.worth > best.worth - tie && differs(bytes, other.writesIn(activity).bytes())) {
        return new Result(best, fit);
      }
    }
    return new Result(best, null);
  }

  /** Lines that come up at power-on give a first strobe, which is no part of the traffic. */
  private static boolean differs(int[] one, int[] other) {
    int shared = Math.max(0, Math.max(one.length, other.length) - 2);
    return Math.min(one.length, other.length) < shared
        || !Arrays.equals(
            one, one.length - shared, one.length, other, other.length - shared, other.length);
  }

  private Fit whole(Fit fit) {
    return fit(fit.pinout, fit.pinout.latchedIn(activity), Integer.MAX_VALUE);
  }

  private Fit fit(Pinout pinout, long[] latched, int most) {
    Strobes writes = pinout.writesIn(latched, most);
    Score score = Score.of(writes);
    double price = pinout.channel(RW) == NONE || isFixed(RW) ? 0 : priceOfReads(pinout, latched);
    price += sendsData(pinout) ? 0 : MUTE_PRICE;
    return new Fit(pinout, score, score.bits() + Math.max(0, score.opening()) - price);
  }

  /** RS rises at least once: in a short program, once and for all. */
  private boolean sendsData(Pinout pinout) {
    int rs = pinout.channel(RS);
    return activity.changes(rs) > (isHigh(activity.sample(0), rs) ? 1 : 0);
  }

  /**
   * Any channel could hide bad bytes by passing for RW. Real reads are mostly of the status, and
   * that changes only as data is written.
   */
  private double priceOfReads(Pinout pinout, long[] latched) {
    boolean hasData = sendsData(pinout);
    long lines = 1L << pinout.channel(RW);
    for (int pin = pinout.lowestPin(); pin < RS; pin++) {
      lines |= 1L << pinout.channel(pin);
    }
    double price = TIE;
    for (int i = 2; i < latched.length && price < MOST_PRICE; i++) {
      if (isHigh(latched[i], pinout.channel(RW))) {
        boolean restless =
            !hasData
                && isHigh(latched[i - 2], pinout.channel(RW))
                && ((latched[i] ^ latched[i - 2]) & lines) != 0;
        price += isHigh(latched[i], pinout.channel(RS)) || restless ? 2 : 0;
      }
    }
    return price;
  }

  private static boolean isBetter(Fit one, Fit other) {
    return one.worth > other.worth + 1e-6;
  }

  /** Returns the logarithm of the number of pinouts that there were to choose from. */
  private double choices(Pinout pinout) {
    long unused = activity.changing(1);
    double bits = 0;
    for (int pin = pinout.lowestPin(); pin < Pinout.PINS; pin++) {
      if (pinout.channel(pin) != NONE) {
        bits += Odds.log2(Math.max(1, Long.bitCount(allowed[pin] & unused)));
        unused &= ~(1L << pinout.channel(pin));
      }
    }
    return bits;
  }

  private boolean isFixed(int pin) {
    return Long.bitCount(allowed[pin]) == 1;
  }

  private static long moving(long[] levels) {
    long moving = 0;
    for (long sample : levels) {
      moving |= sample ^ levels[0];
    }
    return moving;
  }
}
