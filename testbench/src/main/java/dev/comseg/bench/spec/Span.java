package dev.comseg.bench.spec;

import dev.comseg.bench.Rule;

/** A time that an AC table limits, and the rule that judges it. */
public enum Span {
  ADDRESS_SETUP(Rule.ADDRESS_SETUP),
  ADDRESS_HOLD(Rule.ADDRESS_HOLD),
  WRITE_CYCLE(Rule.CYCLE_TIME),
  READ_CYCLE(Rule.CYCLE_TIME),
  WRITE_PULSE(Rule.PULSE_WIDTH),
  READ_PULSE(Rule.PULSE_WIDTH),
  DATA_SETUP(Rule.DATA_SETUP),
  DATA_HOLD(Rule.DATA_HOLD),
  /** The chip's own delay, so the least that a reader must wait. */
  ACCESS(Rule.READ_TOO_EARLY),

  CLOCK_CYCLE(Rule.CYCLE_TIME),
  CLOCK_HIGH(Rule.CLOCK_HIGH),
  CLOCK_LOW(Rule.CLOCK_LOW),
  SELECT_SETUP(Rule.SELECT_SETUP),
  SELECT_HOLD(Rule.SELECT_HOLD),
  START_SETUP(Rule.START_SETUP),
  START_HOLD(Rule.START_HOLD),
  STOP_SETUP(Rule.STOP_SETUP),

  POWER_ON(Rule.POWER_ON_WAIT),
  RESET_PULSE(Rule.RESET_PULSE),
  RESET_RECOVERY(Rule.RESET_RECOVERY),
  EXECUTION(Rule.WRITE_WHILE_BUSY),
  EXECUTION_BEFORE_READ(Rule.READ_TOO_EARLY),

  SHORTEST_OSC_PERIOD(Rule.CLOCK_FREQUENCY),
  LONGEST_OSC_PERIOD(Rule.CLOCK_FREQUENCY),
  EXTENSION_CLOCK_HIGH(Rule.CLOCK_HIGH),
  EXTENSION_CLOCK_LOW(Rule.CLOCK_LOW),
  EXTENSION_CLOCK_SETUP(Rule.CLOCK_SETUP),
  EXTENSION_DATA_SETUP(Rule.DATA_SETUP),
  EXTENSION_DATA_HOLD(Rule.DATA_HOLD),
  POLARITY_DELAY(Rule.POLARITY_DELAY);

  private final Rule rule;

  Span(Rule rule) {
    this.rule = rule;
  }

  public Rule rule() {
    return rule;
  }
}
