package dev.comseg.bench.out.hdl;

import dev.comseg.sim.DelaySimulation.Trace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one edge sets off in gates with a delay, until they are quiet again. */
public final class Burst {
  /** One bit of a signal, or a gate's output. */
  record Bit(Trace trace, int index) {}

  /** How often each bit has flipped, in the order of their first flips. */
  private final Map<Bit, Integer> flips = new LinkedHashMap<>();

  private final long start;
  private long end;

  Burst(long start) {
    this.start = start;
    end = start;
  }

  public long start() {
    return start;
  }

  public long end() {
    return end;
  }

  public long length() {
    return end - start;
  }

  public int gatesThatMove() {
    return (int) flips.keySet().stream().filter(bit -> bit.trace.isGate()).count();
  }

  /** Counts the gates that change more than once. */
  public int gatesThatGlitch() {
    return (int) flips.keySet().stream().filter(bit -> bit.trace.isGate() && glitches(bit)).count();
  }

  void flip(long time, Bit bit) {
    flips.merge(bit, 1, Integer::sum);
    end = time;
  }

  List<Bit> bits() {
    return List.copyOf(flips.keySet());
  }

  boolean glitches(Bit bit) {
    return flips.getOrDefault(bit, 0) > 1;
  }
}
