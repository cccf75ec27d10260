package dev.comseg.avr.peripheral;

import java.util.List;

/**
 * A row of the datasheet's tables of waveform generation modes.
 *
 * @param top the highest count, or {@link #OCRA} or {@link #ICR}
 */
record WaveformMode(Kind kind, int top) {
  static final int OCRA = -1;
  static final int ICR = -2;

  enum Kind {
    /** The normal mode, and "clear timer on compare match". */
    PLAIN,
    FAST_PWM,
    PHASE_CORRECT,
    FREQUENCY_CORRECT,
    RESERVED
  }

  private static final List<WaveformMode> NARROW =
      List.of(
          new WaveformMode(Kind.PLAIN, 0xFF),
          new WaveformMode(Kind.PHASE_CORRECT, 0xFF),
          new WaveformMode(Kind.PLAIN, OCRA),
          new WaveformMode(Kind.FAST_PWM, 0xFF),
          new WaveformMode(Kind.RESERVED, 0xFF),
          new WaveformMode(Kind.PHASE_CORRECT, OCRA),
          new WaveformMode(Kind.RESERVED, 0xFF),
          new WaveformMode(Kind.FAST_PWM, OCRA));

  private static final List<WaveformMode> WIDE =
      List.of(
          new WaveformMode(Kind.PLAIN, 0xFFFF),
          new WaveformMode(Kind.PHASE_CORRECT, 0xFF),
          new WaveformMode(Kind.PHASE_CORRECT, 0x1FF),
          new WaveformMode(Kind.PHASE_CORRECT, 0x3FF),
          new WaveformMode(Kind.PLAIN, OCRA),
          new WaveformMode(Kind.FAST_PWM, 0xFF),
          new WaveformMode(Kind.FAST_PWM, 0x1FF),
          new WaveformMode(Kind.FAST_PWM, 0x3FF),
          new WaveformMode(Kind.FREQUENCY_CORRECT, ICR),
          new WaveformMode(Kind.FREQUENCY_CORRECT, OCRA),
          new WaveformMode(Kind.PHASE_CORRECT, ICR),
          new WaveformMode(Kind.PHASE_CORRECT, OCRA),
          new WaveformMode(Kind.PLAIN, ICR),
          new WaveformMode(Kind.RESERVED, 0xFFFF),
          new WaveformMode(Kind.FAST_PWM, ICR),
          new WaveformMode(Kind.FAST_PWM, OCRA));

  static WaveformMode of(boolean wide, int wgm) {
    return wide ? WIDE.get(wgm) : NARROW.get(wgm % NARROW.size());
  }

  boolean isPwm() {
    return kind == Kind.FAST_PWM || isDualSlope();
  }

  boolean isDualSlope() {
    return kind == Kind.PHASE_CORRECT || kind == Kind.FREQUENCY_CORRECT;
  }
}
