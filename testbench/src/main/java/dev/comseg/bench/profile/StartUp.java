package dev.comseg.bench.profile;

import dev.comseg.bench.Bus;
import dev.comseg.bench.bus.Lines;
import java.util.ArrayList;
import java.util.List;

/** An initialisation: what to send, in order. The sender waits out each instruction itself. */
public final class StartUp {
  // The instructions that all these chips have from the HD44780, and their bits.
  public static final int CLEAR = 0x01;
  public static final int HOME = 0x02;
  public static final int INCREMENT = 0x06;
  public static final int DISPLAY_ON = 0x0C;
  public static final int FUNCTION_SET = 0x20;
  public static final int EIGHT_BITS = 0x10;
  public static final int TWO_LINES = 0x08;
  public static final int SET_DDRAM_ADDRESS = 0x80;

  /** What a step does with its value. */
  public enum Kind {
    NIBBLE,
    COMMAND,
    WAIT
  }

  /** A nibble, a byte, or a time in picoseconds. */
  public record Step(Kind kind, long value) {}

  private final List<Step> steps = new ArrayList<>();

  /** Returns Function Set with only the width of a bus filled in. */
  public static int functionSet(Bus bus) {
    return FUNCTION_SET | (Lines.isFourBit(bus) ? 0 : EIGHT_BITS);
  }

  /** On four wires, sends the single nibble that takes a fresh chip out of its 8-bit mode. */
  public StartUp chooseWidth(Bus bus) {
    return Lines.isFourBit(bus) ? nibble(FUNCTION_SET >> 4) : this;
  }

  public StartUp nibble(int bits) {
    steps.add(new Step(Kind.NIBBLE, bits));
    return this;
  }

  public StartUp command(int... codes) {
    for (int code : codes) {
      steps.add(new Step(Kind.COMMAND, code));
    }
    return this;
  }

  public StartUp pause(long time) {
    steps.add(new Step(Kind.WAIT, time));
    return this;
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }
}
