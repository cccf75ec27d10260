package dev.comseg.bench.out.hdl;

import dev.comseg.sim.DelaySimulation;
import dev.comseg.sim.DelaySimulation.Trace;
import dev.comseg.waves.write.VcdWriter;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the changes of delayed gates that fall into a window of time. */
final class WindowWriter implements DelaySimulation.Listener {
  private final VcdWriter vcd;
  private final long from;
  private final long to;
  private final Map<Trace, Integer> ids = new HashMap<>();

  /** The levels with which the window will open. */
  private final Map<Integer, BigInteger> opening = new LinkedHashMap<>();

  WindowWriter(VcdWriter vcd, long from, long to) {
    this.vcd = vcd;
    this.from = from;
    this.to = to;
  }

  @Override
  public void changed(long time, Trace trace, BigInteger value) {
    // Every trace is heard once at time 0, so all are declared before the first is written.
    int id = ids.computeIfAbsent(trace, unused -> vcd.wire(trace.path(), trace.width()));
    if (time <= from) {
      opening.put(id, value);
    } else if (time <= to) {
      moveTo(time);
      vcd.change(id, value);
    }
  }

  void endAt(long endOfRun) {
    moveTo(Math.min(to, endOfRun));
  }

  private void moveTo(long time) {
    if (!opening.isEmpty()) {
      vcd.at(from);
      opening.forEach(vcd::change);
      opening.clear();
    }
    vcd.at(time);
  }
}
