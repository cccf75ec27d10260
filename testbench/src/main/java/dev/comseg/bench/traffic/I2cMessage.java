package dev.comseg.bench.traffic;

import java.util.ArrayList;
import java.util.List;

/** What follows one START on an I2C bus. */
public record I2cMessage(int address, boolean isRead, boolean acknowledged, List<Integer> bytes) {
  private static final int CLOCKS_A_BYTE = 9;
  private static final int TOLERATED_FAULTS = 4;

  /** Returns the messages on two lines, or none if the lines are no I2C bus. */
  public static List<I2cMessage> on(ClockEdges scl, int sda) {
    List<I2cMessage> messages = new ArrayList<>();
    int malformed = 0;
    int from = -1;
    for (int edge = 0; edge <= scl.count(); edge++) {
      boolean last = edge == scl.count();
      if (!last && !scl.startBefore(edge, sda)) {
        continue;
      }
      // SCL rises once more for the STOP or the repeated START.
      boolean whole = edge - from >= CLOCKS_A_BYTE && (last || (edge - from) % CLOCKS_A_BYTE == 1);
      if (from >= 0 && whole) {
        messages.add(read(scl, sda, from, edge));
      } else if (from >= 0 && ++malformed > TOLERATED_FAULTS + messages.size()) {
        break;
      }
      from = edge;
    }
    return malformed > messages.size() ? List.of() : messages;
  }

  private static I2cMessage read(ClockEdges scl, int sda, int from, int to) {
    List<Integer> bytes = new ArrayList<>();
    for (int first = from; first + CLOCKS_A_BYTE <= to; first += CLOCKS_A_BYTE) {
      int value = 0;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        value = value << 1 | scl.with(first + bit, sda);
      }
      bytes.add(value);
    }
    int head = bytes.remove(0);
    return new I2cMessage(head >> 1, (head & 1) != 0, scl.with(from + Byte.SIZE, sda) == 0, bytes);
  }
}
