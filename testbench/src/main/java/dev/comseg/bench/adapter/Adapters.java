package dev.comseg.bench.adapter;

import dev.comseg.bench.Bus;
import dev.comseg.bench.bus.Lines;
import java.util.List;
import java.util.Optional;

/** Every adapter that comseg knows. */
public final class Adapters {
  public static final List<Adapter> ALL = List.of(new Pcf8574(), new Mcp23008(), new Hc595());

  private Adapters() {}

  /** Returns the adapter of a bus; none if the bus goes straight to the chip. */
  public static Optional<Adapter> of(Bus bus) {
    for (Adapter adapter : ALL) {
      if (adapter.bus() == bus) {
        return Optional.of(adapter);
      }
    }
    return Optional.empty();
  }

  /** Returns the lines on the microprocessor's side of a bus, without chip select and reset. */
  public static int atHost(Bus bus) {
    return of(bus).map(Adapter::inputs).orElse(Lines.atChip(bus));
  }

  /** Whether the microprocessor speaks I2C, to the chip or to an adapter. */
  public static boolean isI2c(Bus bus) {
    return (atHost(bus) & Lines.SDA) != 0;
  }
}
