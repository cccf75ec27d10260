package dev.comseg.bench.out.hdl;

import dev.comseg.sim.DelaySimulation;
import dev.comseg.sim.DelaySimulation.Trace;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the burst with most to show: the longest ripple and the most glitches, taken together. */
final class BurstFinder implements DelaySimulation.Listener {
  /** A memory's read port takes a delay but has no trace, so one quiet step ends nothing. */
  private static final int QUIET_DELAYS = 2;

  private final long delay;
  private final long from;
  private final long to;
  private final Map<Trace, BigInteger> values = new HashMap<>();
  private Burst current = new Burst(0);
  private Burst busiest = current;
  private long bestScore;

  BurstFinder(long delay, long from, long to) {
    this.delay = delay;
    this.from = from;
    this.to = to;
  }

  @Override
  public void changed(long time, Trace trace, BigInteger value) {
    BigInteger before = values.put(trace, value);
    if (before == null || time < from || time > to) {
      return;
    }
    if (time - current.end() > QUIET_DELAYS * delay) {
      judge();
      current = new Burst(time);
    }
    for (BigInteger flipped = before.xor(value); flipped.signum() != 0; ) {
      int index = flipped.getLowestSetBit();
      current.flip(time, new Burst.Bit(trace, index));
      flipped = flipped.clearBit(index);
    }
  }

  /** Returns nothing if no gate or flip-flop has answered anything. */
  Optional<Burst> busiest() {
    judge();
    return bestScore == 0 ? Optional.empty() : Optional.of(busiest);
  }

  private void judge() {
    long score = current.length() / delay + current.gatesThatGlitch();
    if (score > bestScore) {
      bestScore = score;
      busiest = current;
    }
  }
}
