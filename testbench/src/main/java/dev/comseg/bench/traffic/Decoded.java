package dev.comseg.bench.traffic;

import java.util.ArrayList;
import java.util.List;

/** One reading of a bus: bytes in the form of {@link Strobes#bytes}, and their score. */
public record Decoded(List<Integer> values, boolean fourBit, Score score) {
  public static final Decoded NONE = of(new int[0], false);

  public static Decoded of(Strobes strobes) {
    return of(strobes.bytes(), strobes.isFourBit());
  }

  static Decoded of(int[] bytes, boolean fourBit) {
    List<Integer> values = new ArrayList<>(bytes.length);
    for (int value : bytes) {
      values.add(value);
    }
    return new Decoded(values, fourBit, Score.of(bytes, fourBit));
  }
}
