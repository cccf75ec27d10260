package dev.comseg.sim.gates;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Tells listeners of whole words, once all the bits that move in an instant have moved. */
final class Watchers {
  private final Fabric fabric;
  private final List<Runnable> reports = new ArrayList<>();
  private final Map<Integer, List<Integer>> reportsOfWire = new HashMap<>();
  private final BitSet pending = new BitSet();

  Watchers(Fabric fabric) {
    this.fabric = fabric;
  }

  /** Returns what removes the listener. */
  Runnable add(int[] wires, Consumer<BigInteger> listener) {
    Integer report = reports.size();
    for (int wire : wires) {
      reportsOfWire.computeIfAbsent(wire, key -> new ArrayList<>()).add(report);
    }
    reports.add(() -> listener.accept(fabric.words.readWide(wires)));
    return () -> {
      reports.set(report, () -> {});
      for (int wire : wires) {
        reportsOfWire.computeIfAbsent(wire, key -> new ArrayList<>()).remove(report);
      }
    };
  }

  void moved(int wire) {
    for (int report : reportsOfWire.getOrDefault(wire, List.of())) {
      pending.set(report);
    }
  }

  void report() {
    for (int next = pending.nextSetBit(0); next >= 0; next = pending.nextSetBit(next)) {
      pending.clear(next);
      reports.get(next).run();
    }
  }
}
