package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.Bus;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.traffic.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Wiring} that is still being weighed.
 *
 * @param rival fits as well, and reads other bytes
 */
record Guess(
    Bus bus,
    Map<String, Integer> channels,
    Score score,
    OptionalInt address,
    Optional<AdapterPins> adapterPins,
    List<String> remarks,
    @Nullable Guess rival) {

  Guess(Bus bus, Map<String, Integer> channels, Score score) {
    this(bus, channels, score, OptionalInt.empty(), Optional.empty(), List.of(), null);
  }

  Guess at(int i2cAddress) {
    return new Guess(
        bus,
        channels,
        score,
        OptionalInt.of(i2cAddress),
        adapterPins,
        remarks,
        rival == null ? null : rival.at(i2cAddress));
  }

  Guess through(AdapterPins pins) {
    return new Guess(bus, channels, score, address, Optional.of(pins), remarks, rival);
  }

  Guess remarking(String remark) {
    List<String> more = new ArrayList<>(remarks);
    more.add(remark);
    return new Guess(bus, channels, score, address, adapterPins, more, rival);
  }

  Guess tiedWith(@Nullable Guess other) {
    return new Guess(bus, channels, score, address, adapterPins, remarks, other);
  }

  /** Returns the one that scores higher, and the first if neither does. */
  static @Nullable Guess better(@Nullable Guess one, @Nullable Guess other) {
    return one == null || (other != null && other.score.bits() > one.score.bits()) ? other : one;
  }
}
