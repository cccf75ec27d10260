package dev.comseg.bench.check;

import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.text.Units;

/** Words for a limit that is broken, or that cannot be judged. */
final class Advice {
  private static final String WRONG_REGISTER =
      "The chip may take an instruction for data, or a write for a read.";
  private static final String MISSED_STROBE =
      "The chip may miss the strobe, and lose a byte or the nibble phase.";
  private static final String WRONG_BITS = "The chip may latch wrong bits.";
  private static final String SLIPPED_FRAME =
      "The chip may miss a clock, which shifts every later bit.";
  private static final String MISSED_CONDITION =
      "The chip may miss the START or STOP, and with it the transaction.";
  private static final String WRONG_DOTS = "The extension drivers may show wrong dots.";
  private static final String NOT_READY =
      "The chip may not be ready, and then misses its initialisation.";

  private Advice() {}

  static Explanation onBreaking(Limit limit, long measured) {
    String message = measurement(limit, measured) + "; " + limit.demand();
    String by = Units.span(-limit.margin(measured));
    String time = Units.span(limit.time());
    return switch (limit.span()) {
      case ADDRESS_SETUP ->
          new Explanation(
              message,
              WRONG_REGISTER,
              "Set the address lines in a step of their own, at least " + by + " sooner.");
      case ADDRESS_HOLD ->
          new Explanation(
              message, WRONG_REGISTER, "Keep the address lines for at least " + by + " longer.");
      case WRITE_CYCLE, READ_CYCLE ->
          new Explanation(message, MISSED_STROBE, "Wait at least " + by + " more between strobes.");
      case WRITE_PULSE, READ_PULSE ->
          new Explanation(message, MISSED_STROBE, "Make the strobe at least " + by + " longer.");
      case DATA_SETUP ->
          new Explanation(message, WRONG_BITS, "Put the data out at least " + by + " sooner.");
      case DATA_HOLD ->
          limit.isMaximum()
              ? new Explanation(
                  message,
                  "That is harmless, since SDA still settled in time for rising SCL.",
                  "To keep the letter of the datasheet, change SDA within "
                      + time
                      + " of falling SCL.")
              : new Explanation(
                  message, WRONG_BITS, "Keep the data for at least " + by + " longer.");
      case ACCESS ->
          new Explanation(
              message, "The lines do not carry the answer yet.", "Read at least " + by + " later.");
      case CLOCK_CYCLE ->
          new Explanation(
              message,
              SLIPPED_FRAME,
              "Slow the clock to " + Units.hertz(1e12 / (double) limit.time()) + " or less.");
      case CLOCK_HIGH, CLOCK_LOW ->
          new Explanation(
              message, SLIPPED_FRAME, "Make that half of the clock at least " + by + " longer.");
      case SELECT_SETUP ->
          new Explanation(
              message, SLIPPED_FRAME, "Wait at least " + by + " more after lowering CSB.");
      case SELECT_HOLD ->
          new Explanation(
              message,
              "The chip may drop the last bit, and with it the byte.",
              "Wait at least " + by + " more before raising CSB.");
      case START_SETUP, START_HOLD, STOP_SETUP ->
          new Explanation(
              message, MISSED_CONDITION, "Keep SCL high at least " + by + " longer there.");
      case POWER_ON ->
          new Explanation(
              message, NOT_READY, "Wait " + time + " after power-on before the first write.");
      case RESET_PULSE ->
          new Explanation(
              message, "The chip may be only partly reset.", "Hold the pin low for " + time + ".");
      case RESET_RECOVERY ->
          new Explanation(message, NOT_READY, "Wait " + time + " after the reset ends.");
      case EXECUTION, EXECUTION_BEFORE_READ ->
          new Explanation(message, "A busy chip ignores the byte.", "Wait " + time + ".");
      case SHORTEST_OSC_PERIOD, LONGEST_OSC_PERIOD ->
          new Explanation(
              message,
              "The chip is not specified to work.",
              limit.isMaximum() ? "Use a faster clock." : "Use a slower clock.");
      case EXTENSION_CLOCK_HIGH,
          EXTENSION_CLOCK_LOW,
          EXTENSION_CLOCK_SETUP,
          EXTENSION_DATA_SETUP,
          EXTENSION_DATA_HOLD ->
          new Explanation(
              message, WRONG_DOTS, "Slow the controller's clock, or shorten the wires.");
      case POLARITY_DELAY, POLARITY_FALL_DELAY ->
          new Explanation(
              message,
              "The dots get the wrong voltage for that time.",
              "M must not change before CL1 falls either; look for load on both lines.");
    };
  }

  static Explanation onClock(Limit limit, long period, long shortest, long longest) {
    String message =
        "The clock ran at "
            + Units.hertz(1e12 / (double) Math.max(1, period))
            + "; fEX allows "
            + Units.number(1e9 / (double) longest)
            + " to "
            + Units.number(1e9 / (double) shortest)
            + " kHz";
    Explanation plain = onBreaking(limit, period);
    return new Explanation(message, plain.consequence(), plain.cure());
  }

  static Explanation onCoarseSamples(Limit limit, long measured, long samplePeriod) {
    String message =
        measurement(limit, measured)
            + ", but samples "
            + Units.span(samplePeriod)
            + " apart cannot judge "
            + limit.symbol()
            + " of "
            + Units.span(limit.time());
    if (limit.margin(measured) < samplePeriod) {
      return new Explanation(
          message,
          "The true time may lie on either side.",
          "Capture at a higher rate to settle it.");
    }
    return new Explanation(
        message,
        "Every change that was seen keeps it; only a glitch between two samples could break it.",
        "To rule that out, capture at " + Units.hertz(1e12 / (double) limit.time()) + " or more.");
  }

  /** Returns what was measured, such as "E was high for 125 ns". */
  static String measurement(Limit limit, long measured) {
    return limit
        .wordingFor(measured)
        .replace("{}", Units.spanBeside(Math.abs(measured), limit.time()));
  }
}
