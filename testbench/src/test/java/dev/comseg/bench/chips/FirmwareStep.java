package dev.comseg.bench.chips;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Time;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One thing that firmware does.
 *
 * @param values the bytes or the nibble to write, the number of bytes to read, or microseconds
 */
public record FirmwareStep(Kind kind, List<Integer> values) {
  /** The bench's methods of the same names. */
  public enum Kind {
    COMMAND,
    DATA,
    NIBBLE,
    READ,
    STATUS,
    RESET,
    WAIT
  }

  static FirmwareStep of(Kind kind, int... values) {
    return new FirmwareStep(kind, Arrays.stream(values).boxed().toList());
  }

  /** Does it, and returns the bytes that were read. */
  public List<Integer> runOn(Bench bench) {
    int[] bytes = values.stream().mapToInt(Integer::intValue).toArray();
    switch (kind) {
      case COMMAND -> bench.command(bytes);
      case DATA -> bench.data(bytes);
      case NIBBLE -> bench.nibble(value());
      case RESET -> bench.reset();
      case WAIT -> bench.pass(Time.us(value()));
      case STATUS -> {
        return List.of(bench.status());
      }
      case READ -> {
        return bench.read(value());
      }
    }
    return List.of();
  }

  int value() {
    return values.get(0);
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT)
        + values.stream().map(" %02X"::formatted).collect(Collectors.joining());
  }
}
