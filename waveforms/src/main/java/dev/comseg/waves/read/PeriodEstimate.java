package dev.comseg.waves.read;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the sample period behind a list of times: the coarsest grid that they all lie on. At 24 MHz
 * times rounded to 1 ns lie only near their grid, so each may be off by its last digit.
 */
final class PeriodEstimate {
  /** The shortest gap is tried as one sample, as two, and so on up to this many. */
  private static final int MOST_SAMPLES_IN_GAP = 100_000;

  /** A grid counts only if chance would fit as well less often than this. */
  private static final double CHANCE = 1e-3;

  private PeriodEstimate() {}

  /** Returns the period in picoseconds, or 0 if the times do not differ. */
  static long of(long[] times) {
    long[] spans =
        IntStream.range(1, times.length)
            .boxed()
            .flatMapToLong(i -> LongStream.of(times[i] - times[i - 1], times[i] - times[0]))
            .filter(span -> span > 0)
            .sorted()
            .distinct()
            .toArray();
    long divisor = LongStream.of(spans).reduce(0, PeriodEstimate::gcd);
    if (!isPowerOfTen(divisor)) {
      return divisor;
    }
    // A power of ten is either the period or merely the last digit that was written.
    long most = Math.min(MOST_SAMPLES_IN_GAP, spans[0] / (2 * divisor));
    for (int samples = 1; samples <= most; samples++) {
      double period = fit(spans, samples, divisor);
      if (period > 0) {
        return Math.round(period);
      }
    }
    return divisor;
  }

  /** Narrows the range of periods span by span. Returns 0 if none fits them all convincingly. */
  private static double fit(long[] spans, int samplesInFirst, long error) {
    double low = (double) (spans[0] - error) / samplesInFirst;
    double high = (double) (spans[0] + error) / samplesInFirst;
    // Later candidates must do better, since one of many will fit by chance.
    double chance = (double) samplesInFirst * samplesInFirst;
    for (int i = 1; i < spans.length; i++) {
      double shortest = (double) (spans[i] - error);
      double longest = (double) (spans[i] + error);
      double samples = Math.ceil(shortest / high);
      double slack = longest / low - shortest / high;
      if (samples > longest / low) {
        return 0;
      }
      if (slack >= 1) {
        // From here on the spans are too long to count their samples.
        break;
      }
      chance *= slack;
      low = Math.max(low, shortest / samples);
      high = Math.min(high, longest / samples);
    }
    return chance < CHANCE ? (low + high) / 2 : 0;
  }

  private static boolean isPowerOfTen(long n) {
    return n == 1 || (n > 0 && n % 10 == 0 && isPowerOfTen(n / 10));
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
