package dev.comseg.avr.peripheral;

import java.util.List;

/**
 * How the three timers differ.
 *
 * @param tccra the first of its registers
 * @param tcnt the counter; ICR, where there is one, and the two OCRs follow it
 * @param compareVector that of compare match A; B and the overflow follow it
 * @param prescalers the divisor for each value of CS from 1; higher values take a pin's edges
 */
record TimerLayout(
    int number,
    int bytes,
    int tccra,
    int tcnt,
    int compareVector,
    List<PortPin> outputs,
    List<Integer> prescalers) {
  private static final List<Integer> SHARED = List.of(1, 8, 64, 256, 1024);
  private static final List<Integer> FINER = List.of(1, 8, 32, 64, 128, 256, 1024);

  static final TimerLayout TIMER0 =
      new TimerLayout(0, 1, 0x44, 0x46, 14, List.of(PortPin.PD6, PortPin.PD5), SHARED);
  static final TimerLayout TIMER1 =
      new TimerLayout(1, 2, 0x80, 0x84, 11, List.of(PortPin.PB1, PortPin.PB2), SHARED);
  static final TimerLayout TIMER2 =
      new TimerLayout(2, 1, 0xB0, 0xB2, 7, List.of(PortPin.PB3, PortPin.PD3), FINER);

  boolean isWide() {
    return bytes == 2;
  }

  int max() {
    return (1 << (8 * bytes)) - 1;
  }

  int tifr() {
    return 0x35 + number;
  }

  int timsk() {
    return 0x6E + number;
  }

  int icr() {
    return tcnt + 2;
  }

  int ocr(int unit) {
    return isWide() ? tcnt + 4 + 2 * unit : tcnt + 1 + unit;
  }
}
