package dev.comseg.bench.sweep;

import dev.comseg.bench.Setup;
import dev.comseg.bench.board.RcOscillator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The oscillator frequencies of a sweep, in hertz.
 *
 * @param corners from the slowest to the fastest
 * @param byRtn each corner is the RS0012 at one value of RTN, from 15 down
 */
public record FoscRange(List<Long> corners, boolean byRtn) {
  static final int LAST_RTN = 15;

  /** Returns the datasheet's range. The WS0010's gives none. */
  public static FoscRange of(Setup setup) {
    return switch (setup.chip()) {
      case RW1067 -> between(190_000, 350_000);
      case WS0010 -> between(setup.fosc(), setup.fosc());
      case RS0012 ->
          new FoscRange(
              IntStream.rangeClosed(0, LAST_RTN)
                  .mapToObj(
                      i ->
                          Math.round(
                              (double) setup.fosc() / RcOscillator.stretchAt(setup, LAST_RTN - i)))
                  .toList(),
              /* byRtn= */ true);
    };
  }

  /** Returns the ends and the middle. */
  public static FoscRange between(long one, long other) {
    return new FoscRange(
        LongStream.of(one, (one + other) / 2, other).sorted().distinct().boxed().toList(),
        /* byRtn= */ false);
  }

  long slowest() {
    return corners.get(0);
  }

  long fastest() {
    return corners.get(corners.size() - 1);
  }
}
