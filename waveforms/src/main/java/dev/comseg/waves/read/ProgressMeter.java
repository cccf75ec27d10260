package dev.comseg.waves.read;

import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;

/** Turns a count of bytes into a share of the whole, told at most once for each hundredth. */
final class ProgressMeter implements LongConsumer {
  private static final int STEPS = 100;

  private final long total;
  private final DoubleConsumer listener;
  private long told;

  ProgressMeter(long total, DoubleConsumer listener) {
    this.total = total;
    this.listener = listener;
  }

  @Override
  public void accept(long done) {
    if (done < total && done - told > total / STEPS) {
      told = done;
      listener.accept((double) done / total);
    }
  }
}
