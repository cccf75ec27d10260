package dev.comseg.bench.drive.cosim;

import dev.comseg.bench.drive.cosim.DriverPorts.Line;
import dev.comseg.netlist.Net;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Up to 64 wires on a running driver's ports. Each has one bit in the words that pass here. */
final class Leads {
  private record Wire(
      long mask, long portBit, @Nullable Probe out, @Nullable Probe enable, @Nullable Probe in) {}

  private final RunningDriver driver;
  private final Set<Net> watched = new HashSet<>();
  private final List<Wire> wires = new ArrayList<>();
  private boolean moved = true;
  private long high;
  private long floating;

  /** Wires each line to the bit of its place in the list, and starts the driver. */
  Leads(RunningDriver driver, List<Line> lines) {
    this.driver = driver;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Probe in = line.in() == null ? null : driver.probe(line.in());
      wires.add(new Wire(1L << i, 1L << line.bit(), watch(line.out()), watch(line.enable()), in));
    }
    driver.start();
  }

  /** Whether an output may have changed since the last {@link #read}. */
  boolean hasMoved() {
    return moved;
  }

  void read() {
    moved = false;
    high = 0;
    floating = 0;
    for (Wire wire : wires) {
      Probe enable = wire.enable();
      if (wire.out() == null
          || (enable != null && (enable.get() & (enable.width() == 1 ? 1 : wire.portBit())) == 0)) {
        floating |= wire.mask();
      } else if ((wire.out().get() & wire.portBit()) != 0) {
        high |= wire.mask();
      }
    }
  }

  long high() {
    return high;
  }

  /** Returns the wires that the driver leaves alone. */
  long floating() {
    return floating;
  }

  /** Gives the driver the levels on the wires that it can read. */
  void feed(long levels) {
    for (Wire wire : wires) {
      Probe in = wire.in();
      if (in != null && ((in.get() & wire.portBit()) != 0) != ((levels & wire.mask()) != 0)) {
        in.set(in.get() ^ wire.portBit());
      }
    }
  }

  private @Nullable Probe watch(@Nullable Net net) {
    if (net == null) {
      return null;
    }
    if (watched.add(net)) {
      driver.stopAt(driver.probe(net), () -> moved = true);
    }
    return driver.probe(net);
  }
}
