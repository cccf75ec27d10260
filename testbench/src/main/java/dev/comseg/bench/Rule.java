package dev.comseg.bench;

import java.util.Locale;

/** What a finding is about. Later releases may add rules. */
public enum Rule {
  ADDRESS_SETUP("RS and RW settle before the strobe"),
  ADDRESS_HOLD("RS and RW stay after the strobe"),
  CYCLE_TIME("Strobes or clocks are far enough apart"),
  PULSE_WIDTH("A strobe is long enough"),
  DATA_SETUP("Data settles before the latching edge"),
  DATA_HOLD("Data stays after the latching edge"),
  SELECT_SETUP("CSB falls before the first clock"),
  SELECT_HOLD("CSB stays low after the last clock"),
  CLOCK_HIGH("A clock is high for long enough"),
  CLOCK_LOW("A clock is low for long enough"),
  START_SETUP("SCL is high before a repeated START"),
  START_HOLD("SCL stays high after a START"),
  STOP_SETUP("SCL is high before a STOP"),
  CLOCK_FREQUENCY("The RW1067's clock is within its range"),
  CLOCK_DUTY("The RW1067's external clock is high for 45 to 55% of its period"),
  CLOCK_SETUP("CL1 and CL2 of an extension driver fall apart from each other"),
  POLARITY_DELAY("M follows CL1 closely"),
  WRITE_WHILE_BUSY("A write waits for the instruction before it"),
  POWER_ON_WAIT("The first write waits for the supply and the internal reset"),
  RESET_PULSE("A reset pulse is long enough"),
  RESET_RECOVERY("The first write waits after a reset"),
  READ_TOO_EARLY("A read waits for the chip's answer"),
  BUS_CONTENTION("Only one side drives the data lines"),
  BOTH_CONVERTERS("At most one of the RS0012's converters is on"),
  RAM_ACCESS_SPEED("FTD is set to 00 before the RS0012's RAM is used"),
  ENGINEERING_MODE("The RS0012 stays out of the factory's mode"),
  NO_PANEL_SUPPLY("A display that is on has a panel supply"),
  SUPPLY_SAG("The panel's supply stays within 5% of its target"),
  SUPPLY_OVERVOLTAGE("V16 stays at or below 16 V, VOUT at or below 8 V, and V0 at or below 7 V"),
  DISPLAY_OFF("Why the screen is dark"),
  PARTIAL_TRANSFER("Nibbles come in pairs, and serial frames are whole"),
  READ_MISMATCH("A capture's reads agree with the model's answers"),
  NO_BUSY_FLAG("The RS0012 has no busy flag to poll"),
  UNSPECIFIED_BEHAVIOUR("Firmware relies on nothing that the datasheet leaves open"),
  NO_TRANSFERS("Something in a capture reaches the chip"),
  TEXT_OFF_SCREEN("Text goes to addresses that the panel shows"),
  TEXT_IN_CGRAM("Text goes to the display, not to the character patterns"),
  WRONG_MODE("The chip's mode suits the panel and the text"),
  TEXT_ENCODING("Text is sent in the ROM's codes, with no line endings"),
  STUCK_LINE("Each line moves, and on its own"),
  CROSSED_LINES("The lines are in the right order"),
  LATE_CAPTURE("A capture holds the start-up"),
  NO_ACKNOWLEDGE("Something answers the display's I2C address"),
  UNKNOWN_LEVEL("A line is 0 or 1 as it is latched"),
  CAPTURE_GAP("A capture has data from its first sample to its last"),
  NOT_MODELLED("Firmware uses only what the processor's model has"),
  WATCHDOG_RESET("The watchdog does not reset the processor"),
  SUPPLY_LOW("V0, and the supply of a WS0010 module, are at least 3 V"),
  SCAN_STOPPED("The scan does not stand still with a row lit");

  private final String summary;

  Rule(String summary) {
    this.summary = summary;
  }

  /** Returns the name in scripts and reports, such as {@code pulse-width}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns what the rule asks for, in a line. */
  public String summary() {
    return summary;
  }
}
