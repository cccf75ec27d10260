package dev.comseg.bench.out.trace;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Subscriptions;
import dev.comseg.bench.bus.Lines;
import dev.comseg.sim.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The bus as waveforms show it: each pin under the name of its role, and DB as one vector. */
public final class BusPins {
  /** A signal that is some of the board's {@link Lines}. */
  public record BusPin(String path, int lines) {
    public int width() {
      return Integer.bitCount(lines);
    }

    /** Returns this signal's bits from the levels of all lines. */
    public long in(int levels) {
      return (levels & lines) >> Integer.numberOfTrailingZeros(lines);
    }
  }

  private BusPins() {}

  /** Calls a listener now, and whenever a pin or the busy flag may have changed. */
  public static Subscription onChange(Board board, Runnable listener) {
    var watcher =
        new Connector.Watcher() {
          private long settlesAt;

          @Override
          public void after(int levels, int changed) {
            look();
          }

          @Override
          public void restart(int levels) {
            look();
          }

          void look() {
            listener.run();
            long next = board.pads().settlesAt();
            if (next != 0 && next != settlesAt) {
              settlesAt = next;
              board.timeline().at(next, this::look);
            }
          }
        };
    // A status read follows the busy flag while the strobe lasts.
    Subscription both =
        new Subscriptions()
            .add(board.master().busy().subscribe(watcher::look))
            .add(board.connector().watch(watcher));
    watcher.look();
    return both;
  }

  public static List<BusPin> of(Board board) {
    Bus bus = board.setup().bus();

    List<BusPin> pins = new ArrayList<>();
    for (Pin pin : Lines.pinsIn(board.plan().adapter().map(Adapter::inputs).orElse(0))) {
      pins.add(new BusPin("board.backpack." + pin.name().toLowerCase(Locale.ROOT), Lines.of(pin)));
    }
    if (board.resetLine() != 0) {
      pins.add(new BusPin("board.master." + board.profile().resetPin(), Lines.RESETB));
    }
    pins.add(new BusPin("board.master.csb", Lines.CSB));
    if (board.chipset().hasTwoControllers()) {
      pins.add(new BusPin("board.cs2", Lines.CS2));
    }
    for (Pin pin : Lines.pinsIn(Lines.atChip(bus) & ~Lines.DB)) {
      pins.add(new BusPin("board.master." + pin.name().toLowerCase(Locale.ROOT), Lines.of(pin)));
    }
    if (Lines.isParallel(bus)) {
      pins.add(new BusPin("board.master.db", Lines.DB));
    }
    return pins;
  }
}
