package dev.comseg.bench.board;

/**
 * A PCF8574 port expander in front of the display. It is no chip of ours, so it is modelled by its
 * behaviour: a byte reaches the port at its acknowledge, and a port pin at 1 is only a pull-up.
 */
public final class Backpack implements Connector.Watcher {
  public static final int RS = 1;
  public static final int RW = 1 << 1;
  public static final int E = 1 << 2;
  public static final int LIGHT = 1 << 3;

  /** The display's lines, all of which the expander pulls high at power-on. */
  public static final int PORT = Lines.RS | Lines.RW | Lines.E | Lines.DB_HIGH;

  private final I2cFollower bus = new I2cFollower();
  private final Connector connector;
  private final Pads pads;
  private final int address;
  private int port = 0xFF;
  private int sending;
  private boolean declined;

  Backpack(Connector connector, Pads pads, int address) {
    this.connector = connector;
    this.pads = pads;
    this.address = address;
  }

  /** Whether a PCF8574 or PCF8574A can be strapped to an address. */
  public static boolean canBeAt(int address) {
    return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3F);
  }

  @Override
  public void after(int levels, int changed) {
    switch (bus.follow(levels, changed)) {
      case CLOCK_ROSE -> {
        if (bus.address() == address && bus.clocks() == I2cFollower.NINTH) {
          acknowledgeClock((levels & Lines.SDA) != 0);
        }
      }
      case CLOCK_FELL -> pads.backpackPullsSda(bus.address() == address && sendsZero());
      case START, STOP -> pads.backpackPullsSda(false);
      default -> {}
    }
  }

  private void acknowledgeClock(boolean masterLeftSdaHigh) {
    if (bus.isRead()) {
      declined = !bus.inAddress() && masterLeftSdaHigh;
      sending = (pads.levels() & Lines.DB_HIGH) | (port & ~Lines.DB_HIGH);
    } else if (!bus.inAddress()) {
      port = bus.data();
      int control = line(RS, Lines.RS) | line(RW, Lines.RW) | line(E, Lines.E);
      // All pins switch together, so neither the old nor the new zeros fight the chip in between.
      connector.release(Lines.DB_HIGH);
      connector.drive(PORT, control | (port & Lines.DB_HIGH));
      connector.release(port & Lines.DB_HIGH);
    }
  }

  private boolean sendsZero() {
    if (bus.clocks() == I2cFollower.NINTH - 1) {
      return bus.inAddress() || !bus.isRead(); // the acknowledge
    }
    int bit = 7 - bus.clocks() % I2cFollower.NINTH;
    return bus.isRead() && !declined && (sending >> bit & 1) == 0;
  }

  private int line(int portPin, int line) {
    return (port & portPin) != 0 ? line : 0;
  }
}
