package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.Strobes.LONE;
import static dev.comseg.bench.traffic.Strobes.RS;

/**
 * What firmware tends to send next. A byte earns bits: the logarithm of how much likelier it is
 * from firmware than from noise. The state is an int, which holds the last byte and a few flags.
 */
final class Grammar {
  static final int AT_FIRST = LONE;

  static final int LAST = LONE | RS | 0xFF;
  static final int FUNCTION_SET = 1 << 10;
  static final int DISPLAY_ON = 1 << 11;
  private static final int IN_CGRAM = 1 << 12;
  private static final int GRAPHIC = 1 << 13;

  /**
   * A chip's own codes may follow, so none is very wrong: after a Function Set with bit 2 set, or
   * from 03 to 00.
   */
  private static final int EXTENDED = 1 << 14;

  private static final int TABLE_2 = 1 << 15;

  /** Something else than a wake-up has been sent, so a Function Set is no longer the first. */
  private static final int AWAKE = 1 << 16;

  private static final int CLEARED = 1 << 17;
  private static final int COUNTS_UP = 1 << 18;
  private static final int TWO_LINES = 1 << 19;
  private static final int WRITTEN = 1 << 20;

  /** The last letter was a consonant with no vowel before it, so a vowel is due. */
  private static final int VOWEL_DUE = 1 << 21;

  /** What a step of the start-up earns beyond its odds, the first time and before any data. */
  private static final double STEP = 4;

  private final boolean fourBit;
  private final InstructionOdds instructions;

  Grammar(boolean fourBit) {
    this.fourBit = fourBit;
    instructions = InstructionOdds.of(fourBit);
  }

  double bits(int state, int next) {
    int code = next & 0xFF;
    if ((next & LONE) != 0) {
      return next == (LONE | 0x20) || next == (LONE | 0x30) ? 2 : state == AT_FIRST ? -1 : -6;
    }
    return (next & RS) != 0 ? dataBits(state, code) : instructionBits(state, code);
  }

  int after(int state, int next) {
    int flags = state & ~(LAST | VOWEL_DUE);
    if ((next & LONE) != 0) {
      return flags | next;
    } else if ((next & RS) != 0) {
      int due = TextOdds.wantsVowel(state & 0xFF, next & 0xFF) ? VOWEL_DUE : 0;
      int begun = (state & FUNCTION_SET) == 0 ? 0 : WRITTEN;
      return (flags & ~(EXTENDED | TABLE_2)) | (state == AT_FIRST ? 0 : AWAKE) | begun | due | next;
    }
    if (next >= 0x40 || next == 0x01 || next == 0x02) {
      flags = (next & 0xC0) == 0x40 ? flags | IN_CGRAM : flags & ~IN_CGRAM;
    } else if (next >= 0x20) {
      flags = (next & 0x04) != 0 ? flags | EXTENDED : flags & ~EXTENDED;
    } else if ((next & 0xF3) == 0x13) {
      flags = (next & 0x08) != 0 ? flags | GRAPHIC : flags & ~GRAPHIC;
    } else if (next == 0x03 && (state & FUNCTION_SET) != 0) {
      flags |= TABLE_2;
    } else if (next == 0x00 && (state & LAST) == 0x00) {
      flags &= ~TABLE_2;
    }
    boolean linesComeUp = state == AT_FIRST && (next >= 0xF0 || next == 0x00);
    boolean wakes = linesComeUp || (fourBit && (next & ~0x33) == 0);
    return flags | stepsOf(state, next) | (wakes ? 0 : AWAKE) | next;
  }

  /** Whether a data byte in this state is a character, and no row or column of dots. */
  static boolean isText(int state, int code) {
    return (state & GRAPHIC) == 0 && ((state & IN_CGRAM) == 0 || code >= ' ');
  }

  /** Returns the steps of a start-up that an instruction takes, as flags. */
  private int stepsOf(int state, int code) {
    if ((code & 0xF0) == (fourBit ? 0x20 : 0x30)) {
      return FUNCTION_SET | ((code & 0x0C) == 0x08 ? TWO_LINES : 0);
    } else if ((state & FUNCTION_SET) == 0) {
      return 0;
    }
    return switch (code) {
      case 0x01 -> CLEARED;
      case 0x06 -> COUNTS_UP;
      case 0x0C, 0x0D, 0x0E, 0x0F -> DISPLAY_ON;
      default -> 0;
    };
  }

  private double instructionBits(int state, int code) {
    double bits = instructions.bits(code);
    int last = state & LAST;
    int steps = (state & WRITTEN) != 0 ? 0 : stepsOf(state, code) & ~state;
    if ((state & (EXTENDED | TABLE_2)) != 0) {
      bits = code == 0x00 && (state & TABLE_2) != 0 ? 2 : Math.max(-1, bits);
    } else if (last >= 0x40 && last < RS && (state & GRAPHIC) == 0) {
      bits -= STEP; // the address went unused
    } else if (code == 0x00 && (state & FUNCTION_SET) != 0) {
      bits = -STEP;
    }
    if ((steps & FUNCTION_SET) != 0) {
      bits += (state & AWAKE) == 0 ? STEP : -STEP;
    }
    return bits + STEP * Integer.bitCount(steps);
  }

  private static double dataBits(int state, int code) {
    if (!isText(state, code)) {
      return (state & GRAPHIC) != 0 ? 0 : 2;
    }
    if ((state & (RS | LONE)) == RS) {
      return TextOdds.bits(state & 0xFF, code)
          + ((state & VOWEL_DUE) != 0 ? TextOdds.bitsWithVowelDue(code) : 0);
    }
    return TextOdds.bits(TextOdds.START, code) - ((state & IN_CGRAM) != 0 ? 2 * STEP : 0);
  }
}
