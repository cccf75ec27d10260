package dev.comseg.waves.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the sample period behind a list of times: the coarsest grid that they all lie on. At 24 MHz
 * times rounded to 1 ns lie only near their grid, so each may be off by its last digit.
 */
final class PeriodEstimate {
  /** The shortest gap is tried as one sample, as two, and so on up to this many. */
  private static final int MOST_SAMPLES_IN_GAP = 100_000;

  /** How many ways of counting the spans in samples are followed at once. */
  private static final int MOST_GUESSES = 16;

  /** A grid counts only if chance would fit as well less often than this. */
  private static final double CHANCE = 1e-3;

  /** A span is off by one last digit at most, and by just that if both of its ends were ties. */
  private static final double SPAN_ERROR = 1.001;

  /** A range of periods that fits the spans so far, and the chance that it does so by luck. */
  private record Guess(double low, double high, double chance) {}

  private PeriodEstimate() {}

  /** Returns the period in picoseconds, or 0 if the times do not differ. */
  static long of(long[] times) {
    long[] spans =
        IntStream.range(1, times.length)
            .boxed()
            .flatMapToLong(i -> spansUpTo(times, i))
            .filter(span -> span > 0)
            .sorted()
            .distinct()
            .toArray();
    long divisor = LongStream.of(spans).reduce(0, PeriodEstimate::gcd);
    if (!isPowerOfTen(divisor)) {
      return divisor;
    }
    // A power of ten is either the period or merely the last digit that was written.
    long most = Math.min(MOST_SAMPLES_IN_GAP, spans[0] / (3 * divisor));
    for (int samples = 1; samples <= most; samples++) {
      double period = fit(spans, samples, SPAN_ERROR * divisor);
      if (period > 0) {
        return Math.round(period);
      }
    }
    return divisor;
  }

  /** Short spans can be counted in samples first, and long ones then pin the period down. */
  private static LongStream spansUpTo(long[] times, int last) {
    return IntStream.of(1, 2, 3, last)
        .mapToLong(rows -> times[last] - times[Math.max(0, last - rows)]);
  }

  /** Narrows the range of periods span by span. Returns 0 if none fits them all convincingly. */
  private static double fit(long[] spans, int samples, double error) {
    // Later candidates must do better, since one of many will fit by chance.
    double handicap = (double) samples * samples;
    List<Guess> guesses =
        List.of(new Guess((spans[0] - error) / samples, (spans[0] + error) / samples, handicap));
    for (int i = 1; i < spans.length && !guesses.isEmpty(); i++) {
      List<Guess> next = narrow(guesses, spans[i] - error, spans[i] + error);
      if (next.size() > MOST_GUESSES) {
        // From here on the spans are too long to count their samples.
        break;
      }
      guesses = next;
    }
    double period = 0;
    for (Guess guess : guesses) {
      // Any whole number is within 1 of a multiple of 3, so a grid that fine proves nothing.
      if (guess.chance() < CHANCE && guess.low() > 3 * error) {
        period = Math.max(period, (guess.low() + guess.high()) / 2);
      }
    }
    return period;
  }

  /** Keeps of each guess the parts in which a whole number of periods fits the span. */
  private static List<Guess> narrow(List<Guess> guesses, double shortest, double longest) {
    List<Guess> parts = new ArrayList<>();
    for (Guess guess : guesses) {
      double fewest = shortest / guess.high();
      double most = longest / guess.low();
      double chance = guess.chance() * (most - fewest);
      for (long n = (long) Math.ceil(fewest); n <= most && parts.size() <= MOST_GUESSES; n++) {
        double low = Math.max(guess.low(), shortest / n);
        parts.add(new Guess(low, Math.min(guess.high(), longest / n), chance));
      }
    }
    return parts;
  }

  private static boolean isPowerOfTen(long n) {
    return n == 1 || (n > 0 && n % 10 == 0 && isPowerOfTen(n / 10));
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
