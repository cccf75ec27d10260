package dev.comseg.examples.driver;

/**
 * Firmware for a WS0010 on four data lines. It polls the busy flag, and knows nothing of comseg.
 */
public final class Ws0010Driver {
  private static final int CLEAR = 0x01;
  private static final int HOME = 0x02;
  private static final int INCREMENT = 0x06;
  private static final int DISPLAY_ON = 0x0C;
  private static final int FOUR_BITS_TWO_LINES = 0x28;
  private static final int SET_ADDRESS = 0x80;
  private static final int BUSY_FLAG = 0x80;
  private static final int ROW_LENGTH = 0x40;
  private static final int NIBBLE = 0x0F;

  private static final long POWER_ON_NS = 500_000_000;
  private static final long SETUP_NS = 50;
  private static final long HALF_CYCLE_NS = 300;
  private static final long POLL_NS = 20_000;
  private static final int MOST_POLLS = 5_000;

  private final DisplayPins pins;

  public Ws0010Driver(DisplayPins pins) {
    this.pins = pins;
  }

  public void begin() {
    pins.delayNanos(POWER_ON_NS);
    // Five zeros bring the nibbles back in step if the microcontroller alone was reset.
    for (int i = 0; i < 5; i++) {
      writeNibble(/* data= */ false, 0);
    }
    writeNibble(/* data= */ false, FOUR_BITS_TWO_LINES >> 4);
    command(FOUR_BITS_TWO_LINES);
    command(DISPLAY_ON);
    clear();
    command(HOME);
    command(INCREMENT);
  }

  public void clear() {
    command(CLEAR);
  }

  /** Writes ASCII text at a row and column, both counted from 0. */
  public void print(int row, int column, String text) {
    command(SET_ADDRESS | (row * ROW_LENGTH + column));
    text.chars().forEach(code -> write(/* data= */ true, code));
  }

  private void command(int code) {
    write(/* data= */ false, code);
  }

  private void write(boolean data, int value) {
    writeNibble(data, value >> 4);
    writeNibble(data, value & NIBBLE);
    for (int polls = 0; isBusy(); polls++) {
      if (polls == MOST_POLLS) {
        throw new IllegalStateException("the display stays busy");
      }
      pins.delayNanos(POLL_NS);
    }
  }

  private boolean isBusy() {
    pins.releaseData();
    pins.rs(false);
    pins.rw(true);
    // The flag is in the first nibble, but without the second the chip would fall out of step.
    int status = readNibble() << 4 | readNibble();
    return (status & BUSY_FLAG) != 0;
  }

  private int readNibble() {
    raiseE();
    int nibble = pins.readData();
    lowerE();
    return nibble;
  }

  private void writeNibble(boolean data, int nibble) {
    pins.rs(data);
    pins.rw(false);
    pins.driveData(nibble);
    raiseE();
    lowerE();
  }

  private void raiseE() {
    pins.delayNanos(SETUP_NS);
    pins.e(true);
    pins.delayNanos(HALF_CYCLE_NS);
  }

  private void lowerE() {
    pins.e(false);
    pins.delayNanos(HALF_CYCLE_NS);
  }
}
