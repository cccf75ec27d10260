package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.traffic.ClockEdges;
import dev.comseg.bench.traffic.Strobes;
import java.util.ArrayList;
import java.util.List;

/** The clocks between the rises of a select line, read as each serial port would read them. */
final class SerialFrames {
  private static final int PREFIXED = 10;

  private record Frame(int from, int to) {}

  private final ClockEdges clocks;
  private final List<Frame> frames = new ArrayList<>();

  /** A shift register counts every clock, whatever the level of its latch. */
  private final List<Frame> ungated = new ArrayList<>();

  /** Clocks that come while the select is high are for another device. */
  SerialFrames(ClockEdges clocks, int select) {
    this.clocks = clocks;
    int from = 0;
    int latchedAt = 0;
    for (int edge = 0; edge <= clocks.count(); edge++) {
      if (edge == clocks.count() || clocks.roseBefore(edge, select)) {
        if (from < edge) {
          frames.add(new Frame(from, edge));
        }
        if (latchedAt < edge) {
          ungated.add(new Frame(latchedAt, edge));
        }
        from = edge;
        latchedAt = edge;
      }
      if (edge < clocks.count() && clocks.before(edge, select) == 1) {
        from = edge + 1;
      }
    }
  }

  /** Whether most frames hold whole bytes, with or without prefixes. */
  boolean areWhole() {
    return areWhole(frames) || areWhole(ungated);
  }

  /** Returns the last eight bits before each rise of the select. */
  List<Integer> latched(int sdi) {
    List<Integer> values = new ArrayList<>();
    for (Frame frame : ungated) {
      if (frame.to >= Byte.SIZE) {
        values.add(byteAt(frame.to - Byte.SIZE, sdi));
      }
    }
    return values;
  }

  private static boolean areWhole(List<Frame> frames) {
    int whole = 0;
    for (Frame frame : frames) {
      int bits = frame.to - frame.from;
      boolean fits = bits % Byte.SIZE == 0 || bits % PREFIXED == 0 || bits % Byte.SIZE == 2;
      whole += bits >= Byte.SIZE && fits ? 1 : 0;
    }
    return whole > 0 && 4 * whole >= 3 * frames.size();
  }

  /** RS and R/W come before each byte, but bare bytes may follow data. */
  Strobes withPrefixes(int sdi) {
    List<Integer> writes = new ArrayList<>();
    for (Frame frame : frames) {
      int edge = frame.from;
      while (edge + PREFIXED <= frame.to && clocks.before(edge + 1, sdi) == 0) {
        boolean data = clocks.before(edge, sdi) == 1;
        edge += 2;
        do {
          writes.add(byteAt(edge, sdi) | (data ? Strobes.RS : 0));
          edge += Byte.SIZE;
        } while (data && edge + Byte.SIZE <= frame.to);
      }
    }
    return Strobes.ofBytes(writes);
  }

  /** RS is a line of its own, which counts at a byte's last clock. */
  Strobes withRs(int sdi, int rs) {
    List<Integer> writes = new ArrayList<>();
    for (int edge : byteStarts()) {
      writes.add(byteAt(edge, sdi) | clocks.before(edge + 7, rs) * Strobes.RS);
    }
    return Strobes.ofBytes(writes);
  }

  /** After a Function Set with bit 2 set, 80 + n makes the next n + 1 bytes data. */
  Strobes withDataLengths(int sdi) {
    List<Integer> writes = new ArrayList<>();
    boolean extended = false;
    int dataLeft = 0;
    for (int edge : byteStarts()) {
      int value = byteAt(edge, sdi);
      if (dataLeft > 0) {
        dataLeft--;
        writes.add(value | Strobes.RS);
      } else if (extended && value >= 0x80) {
        dataLeft = value - 0x80 + 1;
      } else {
        extended = (value & 0xE0) == 0x20 ? (value & 0x04) != 0 : extended;
        writes.add(value);
      }
    }
    return Strobes.ofBytes(writes);
  }

  private List<Integer> byteStarts() {
    List<Integer> starts = new ArrayList<>();
    for (Frame frame : frames) {
      for (int edge = frame.from; edge + Byte.SIZE <= frame.to; edge += Byte.SIZE) {
        starts.add(edge);
      }
    }
    return starts;
  }

  private int byteAt(int first, int sdi) {
    int value = 0;
    for (int edge = first; edge < first + Byte.SIZE; edge++) {
      value = value << 1 | clocks.before(edge, sdi);
    }
    return value;
  }
}
