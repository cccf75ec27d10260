package dev.comseg.bench.host;

import dev.comseg.bench.board.Backpack;
import dev.comseg.bench.board.Lines;

/** Makes the strobes of a 4-bit 6800 bus by writing to the port of a PCF8574. */
final class BackpackMaster extends StrobingMaster {
  private final I2cLink link;
  private final int address;
  private boolean strobeIsAtRest;

  BackpackMaster(I2cLink link, int address) {
    super(/* fourBit= */ true);
    this.link = link;
    this.address = address;
  }

  @Override
  void writeStrobe(boolean data, int levels, long within) {
    int port = (levels & Lines.DB_HIGH) | control(data);
    send(port, port | Backpack.E, port);
  }

  @Override
  int readStrobe(boolean data) {
    int port = Lines.DB_HIGH | Backpack.RW | control(data);
    send(port, port | Backpack.E);
    link.start(address, /* read= */ true);
    int levels = link.read(/* acknowledge= */ false);
    link.stop();
    send(port);
    return levels & Lines.DB_HIGH;
  }

  private static int control(boolean data) {
    return Backpack.LIGHT | (data ? Backpack.RS : 0);
  }

  private void send(int... ports) {
    link.start(address, /* read= */ false);
    if (!strobeIsAtRest) {
      // The port starts with every pin high. E falls alone, which ends a harmless read.
      link.write(0xFF & ~Backpack.E);
      strobeIsAtRest = true;
    }
    for (int port : ports) {
      link.write(port);
    }
    link.stop();
  }
}
