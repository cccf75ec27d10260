package dev.comseg.bench.traffic;

import java.util.ArrayList;
import java.util.List;

/** One reading of a bus: bytes in the form of {@link Strobes#bytes}, and their score. */
public record BusBytes(List<Integer> values, boolean fourBit, Score score) {
  public static final BusBytes NONE = of(new int[0], false);

  public static BusBytes of(Strobes strobes) {
    return of(strobes.bytes(), strobes.isFourBit());
  }

  long dataCount() {
    return values.stream().filter(value -> (value & Strobes.RS) != 0).count();
  }

  static BusBytes of(int[] bytes, boolean fourBit) {
    List<Integer> values = new ArrayList<>(bytes.length);
    for (int value : bytes) {
      values.add(value);
    }
    return new BusBytes(values, fourBit, Score.of(bytes, fourBit));
  }

  /** Returns how many different data bytes there are. */
  long variety() {
    return values.stream().filter(value -> (value & Strobes.RS) != 0).distinct().count();
  }
}
