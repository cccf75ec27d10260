package dev.comseg.waves.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodEstimateTest {
  @ParameterizedTest
  @CsvSource({
    // megahertz, last digit in ps, shortest and longest gap in samples
    "24, 1000, 1, 1",
    "24, 1000, 5, 3000",
    "24, 1, 100, 100000",
    "24, 10000, 1, 200",
    "16, 1000, 8, 500",
    "12, 100, 50, 5000",
    "500, 1000, 100, 9000",
    "100, 1000, 50, 5000",
    "1, 1000, 1, 5000",
    "1000, 1000, 200, 90000"
  })
  void thePeriodIsFoundBehindRoundedTimes(int megahertz, long digit, int shortest, int longest) {
    double period = 1e6 / megahertz;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      long[] times = new long[300];
      long sample = random.nextInt(1_000_000);
      for (int i = 0; i < times.length; i++) {
        times[i] = (long) Math.rint(sample * period / digit) * digit;
        // Like a bus: bursts of quick edges between long waits.
        sample +=
            random.nextInt(shortest, Math.min(longest, i % 4 == 0 ? longest : 4 * shortest) + 1);
      }
      assertThat((double) PeriodEstimate.of(times))
          .as("seed %d", seed)
          .isCloseTo(period, withinPercentage(0.1));
    }
  }

  @Test
  void oneRowHasNoPeriod() {
    assertThat(PeriodEstimate.of(new long[] {5})).isZero();
  }
}
