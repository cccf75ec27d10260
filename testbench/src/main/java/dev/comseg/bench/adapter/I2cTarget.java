package dev.comseg.bench.adapter;

import dev.comseg.bench.bus.I2cFollower;
import dev.comseg.bench.bus.Lines;

/** The I2C side of an adapter: it acknowledges its address, and takes or gives whole bytes. */
final class I2cTarget implements Adapter.Device {
  private final I2cFollower bus = new I2cFollower();
  private final Adapter.Port port;
  private final int address;
  private final Adapter.Registers registers;
  private int received;
  private int sending;
  private boolean declined;

  I2cTarget(Adapter.Port port, int address, Adapter.Registers registers) {
    this.port = port;
    this.address = address;
    this.registers = registers;
  }

  @Override
  public void follow(int levels, int changed) {
    switch (bus.follow(levels, changed)) {
      case CLOCK_ROSE -> {
        if (bus.address() == address && bus.clocks() == I2cFollower.NINTH) {
          acknowledgeClock((levels & Lines.SDA) != 0);
        }
      }
      case CLOCK_FELL -> port.pullSdaLow(bus.address() == address && sendsZero());
      case START, STOP -> port.pullSdaLow(false);
      default -> {}
    }
  }

  private void acknowledgeClock(boolean masterLeftSdaHigh) {
    if (bus.isRead()) {
      declined = !bus.inAddress() && masterLeftSdaHigh;
      sending = declined ? 0 : registers.read();
    } else if (bus.inAddress()) {
      received = 0;
    } else {
      registers.write(received++, bus.data());
    }
  }

  private boolean sendsZero() {
    if (bus.clocks() == I2cFollower.NINTH - 1) {
      return bus.inAddress() || !bus.isRead(); // the acknowledge
    }
    int bit = 7 - bus.clocks() % I2cFollower.NINTH;
    return bus.isRead() && !declined && (sending >> bit & 1) == 0;
  }
}
