package dev.comseg.bench.spec;

import dev.comseg.bench.Rule;

/** A time that an AC table limits, and the rule that judges it. */
public enum Span {
  ADDRESS_SETUP(Place.BUS, Rule.ADDRESS_SETUP),
  ADDRESS_HOLD(Place.BUS, Rule.ADDRESS_HOLD),
  WRITE_CYCLE(Place.BUS, Rule.CYCLE_TIME),
  READ_CYCLE(Place.BUS, Rule.CYCLE_TIME),
  WRITE_PULSE(Place.BUS, Rule.PULSE_WIDTH),
  READ_PULSE(Place.BUS, Rule.PULSE_WIDTH),
  DATA_SETUP(Place.BUS, Rule.DATA_SETUP),
  DATA_HOLD(Place.BUS, Rule.DATA_HOLD),
  /** The chip's own delay, so the least that a reader must wait. */
  ACCESS(Place.BUS, Rule.READ_TOO_EARLY),

  CLOCK_CYCLE(Place.BUS, Rule.CYCLE_TIME),
  CLOCK_HIGH(Place.BUS, Rule.CLOCK_HIGH),
  CLOCK_LOW(Place.BUS, Rule.CLOCK_LOW),
  SELECT_SETUP(Place.BUS, Rule.SELECT_SETUP),
  SELECT_HOLD(Place.BUS, Rule.SELECT_HOLD),
  START_SETUP(Place.BUS, Rule.START_SETUP),
  START_HOLD(Place.BUS, Rule.START_HOLD),
  STOP_SETUP(Place.BUS, Rule.STOP_SETUP),

  POWER_ON(Place.WAIT, Rule.POWER_ON_WAIT),
  RESET_PULSE(Place.WAIT, Rule.RESET_PULSE),
  RESET_RECOVERY(Place.WAIT, Rule.RESET_RECOVERY),
  EXECUTION(Place.WAIT, Rule.WRITE_WHILE_BUSY),
  EXECUTION_BEFORE_READ(Place.WAIT, Rule.READ_TOO_EARLY),

  SHORTEST_OSC_PERIOD(Place.MODULE, Rule.CLOCK_FREQUENCY),
  LONGEST_OSC_PERIOD(Place.MODULE, Rule.CLOCK_FREQUENCY),
  EXTENSION_CLOCK_HIGH(Place.MODULE, Rule.CLOCK_HIGH),
  EXTENSION_CLOCK_LOW(Place.MODULE, Rule.CLOCK_LOW),
  EXTENSION_CLOCK_SETUP(Place.MODULE, Rule.CLOCK_SETUP),
  EXTENSION_DATA_SETUP(Place.MODULE, Rule.DATA_SETUP),
  EXTENSION_DATA_HOLD(Place.MODULE, Rule.DATA_HOLD),
  POLARITY_DELAY(Place.MODULE, Rule.POLARITY_DELAY),
  /** Where M also rises in the middle of each line. */
  POLARITY_FALL_DELAY(Place.MODULE, Rule.POLARITY_DELAY);

  /** Who sets the time. */
  public enum Place {
    /** The microprocessor, within a transfer. */
    BUS,
    /** The microprocessor, between transfers. */
    WAIT,
    /** The module's own clocks. */
    MODULE
  }

  private final Place place;
  private final Rule rule;

  Span(Place place, Rule rule) {
    this.place = place;
    this.rule = rule;
  }

  public Place place() {
    return place;
  }

  public Rule rule() {
    return rule;
  }
}
