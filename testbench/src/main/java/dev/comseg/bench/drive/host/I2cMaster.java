package dev.comseg.bench.drive.host;

/** Talks to a controller over I2C: the address, a control byte, then a stream until STOP. */
final class I2cMaster implements BusMaster {
  private static final int CONTROL_RS = 1 << 6;

  private final I2cLink link;
  private final int address;

  I2cMaster(I2cLink link, int address) {
    this.link = link;
    this.address = address;
  }

  @Override
  public void write(boolean data, int value, boolean more, long within) {
    if (!link.isOpen()) {
      announce(data);
    }
    link.write(value);
    if (!more) {
      link.stop();
    }
  }

  @Override
  public int read(boolean data, boolean more) {
    if (!link.isOpen()) {
      announce(data);
      link.start(address, /* read= */ true);
    }
    int value = link.read(/* acknowledge= */ more);
    if (!more) {
      link.stop();
    }
    return value;
  }

  private void announce(boolean data) {
    link.start(address, /* read= */ false);
    link.write(data ? CONTROL_RS : 0);
  }
}
