package dev.comseg.chips.lcd;

import dev.comseg.rtl.Signal;

/**
 * How addresses lie on the 80 words of DDRAM: two lines of 40 at 00 and 40, or four lines of 20 at
 * 00, 20, 40 and 60.
 */
record DdramMap(Signal fourLines) {
  static final int WORDS = 80;
  static final int LONG_LINE = 40;
  static final int SHORT_LINE = 20;

  /** Returns the word of an address; one between the lines gives a word past the end. */
  Signal wordOf(Signal address) {
    Signal position = positionOf(address);
    Signal half = address.bit(6).select(number(LONG_LINE), number(0));
    Signal quarter = fourLines.and(address.bit(5)).select(number(SHORT_LINE), number(0));
    return lastPosition().below(position).select(number(WORDS), half.plus(quarter).plus(position));
  }

  /** Returns the neighbouring address. The end of a line is followed by the start of the next. */
  Signal step(Signal address, Signal up) {
    Signal gap = fourLines.select(number(0x20 - SHORT_LINE), number(0x40 - LONG_LINE));
    Signal position = positionOf(address);
    return up.select(
        address.plus(1).plus(position.is(lastPosition()).select(gap, number(0))),
        address.minus(1).minus(position.is(0).select(gap, number(0))));
  }

  private Signal positionOf(Signal address) {
    return address.and(fourLines.select(number(0x1F), number(0x3F)));
  }

  private Signal lastPosition() {
    return fourLines.select(number(SHORT_LINE - 1), number(LONG_LINE - 1));
  }

  private static Signal number(int value) {
    return Signal.constant(value, 7);
  }
}
