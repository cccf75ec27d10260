package dev.comseg.sim.gates;

import dev.comseg.gates.Bank;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** What one bank has stored, and how it acts on its clock and reset. */
final class FlipFlops {
  private final byte[] levels;
  private final int clock;
  private final int activeLevel;
  private final int reset;
  private final int[] d;
  private final int[] q;
  private final byte[] initial;
  private final byte[] stored;
  private final List<Runnable> writePorts = new ArrayList<>();
  private final IntConsumer flipped;
  private int lastClock;
  private int lastReset;

  /**
   * Starts from the levels that are on the wires.
   *
   * @param flipped told of each Q that is to change; it must not change the wire during the call
   * @param stale told of each memory output that a write may have changed
   */
  FlipFlops(Bank bank, Fabric fabric, IntConsumer flipped, IntConsumer stale) {
    this.flipped = flipped;
    levels = fabric.levels;
    clock = fabric.wireOf(bank.clock());
    activeLevel = bank.clocking().rising() ? 1 : 0;
    reset = fabric.wireOf(bank.reset());
    int count = bank.flipFlops().size();
    d = new int[count];
    q = new int[count];
    initial = new byte[count];
    stored = new byte[count];
    for (int i = 0; i < count; i++) {
      Bank.FlipFlop flipFlop = bank.flipFlops().get(i);
      d[i] = fabric.wireOf(flipFlop.d());
      q[i] = fabric.wireOf(flipFlop.q());
      initial[i] = (byte) (flipFlop.initial() ? 1 : 0);
    }
    takeLevels();
    for (Bank.WritePort port : bank.writes()) {
      MemoryMacro memory = fabric.memory(port.ram());
      int enable = fabric.wireOf(port.enable());
      int[] address = fabric.wiresOf(port.address());
      int[] data = fabric.wiresOf(port.data());
      writePorts.add(
          () -> {
            if (levels[enable] == 1) {
              memory.write(address, data, stale);
            }
          });
    }
    forgetEdge();
  }

  /** Stores what is on the Q wires. */
  void takeLevels() {
    for (int i = 0; i < q.length; i++) {
      stored[i] = levels[q[i]];
    }
  }

  void forgetEdge() {
    lastClock = levels[clock];
  }

  /** Acts on what the clock and the reset have done since the last call. */
  void react() {
    if (levels[reset] > lastReset) {
      for (int i = 0; i < q.length; i++) {
        store(i, initial[i]);
      }
    } else if (levels[clock] != lastClock && levels[clock] == activeLevel && levels[reset] == 0) {
      for (int i = 0; i < q.length; i++) {
        store(i, levels[d[i]]);
      }
      writePorts.forEach(Runnable::run);
    }
    lastClock = levels[clock];
    lastReset = levels[reset];
  }

  private void store(int index, byte level) {
    if (stored[index] != level) {
      stored[index] = level;
      flipped.accept(q[index]);
    }
  }
}
