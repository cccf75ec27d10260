package dev.comseg.bench.drive.replay;

import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.bus.I2cFollower;
import dev.comseg.bench.bus.Lines;
import dev.comseg.waves.read.Capture;
import java.util.OptionalInt;

/** Looks at the start of an I2C capture for the address that a display could have. */
final class I2cSurvey implements Capture.Sink {
  private static final int ENOUGH_BYTES = 2_000;
  private static final int ADDRESSES = 128;

  /** Stops the reading of the file. */
  private static final class Enough extends RuntimeException {}

  private final Wiring wiring;
  private final I2cFollower bus = new I2cFollower();

  /** Bytes after the address count, since a bus scan addresses everyone and sends none. */
  private final int[] bytesTo = new int[ADDRESSES];

  private int bytes;
  private int levels;

  I2cSurvey(Capture capture, Wiring wiring) {
    this.wiring = wiring;
    levels = wiring.atRest();
    try {
      capture.play(wiring.channels(), this);
    } catch (Enough expected) {
      // The replay itself reads the rest.
    }
  }

  boolean wroteTo(int address) {
    return bytesTo[address] > 0;
  }

  /** Returns the busiest of the addresses that an adapter can have. */
  OptionalInt busiestOf(Adapter adapter) {
    int best = 0;
    for (int address = 0; address < ADDRESSES; address++) {
      best =
          adapter.addresses().contains(address) && bytesTo[address] > bytesTo[best]
              ? address
              : best;
    }
    return best == 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  @Override
  public void levels(long ps, long high, long unknown) {
    int next = wiring.levels(levels, high, unknown);
    int changed = levels ^ next;
    levels = next;
    // With both lines in one sample, the clock's edge is what counts.
    boolean rose =
        bus.follow(next, changed & (Lines.SCL | Lines.SDA)) == I2cFollower.Event.CLOCK_ROSE;
    if (rose
        && bus.clocks() == I2cFollower.NINTH
        && !bus.inAddress()
        && !bus.isRead()
        && bus.address() != 0) {
      bytesTo[bus.address()]++;
      if (++bytes == ENOUGH_BYTES) {
        throw new Enough();
      }
    }
  }
}
