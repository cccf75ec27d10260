package dev.comseg.bench.adapter;

import dev.comseg.bench.Bus;
import dev.comseg.bench.bus.Lines;
import java.util.List;

/** An I2C port expander. A byte reaches the port at its acknowledge, and a 1 is only a pull-up. */
final class Pcf8574 implements Adapter {
  /** 20 to 27, and 38 to 3F for the PCF8574A. Boards come with the three straps open. */
  private static final List<Integer> ADDRESSES =
      List.of(
          0x27, 0x26, 0x25, 0x24, 0x23, 0x22, 0x21, 0x20, 0x3F, 0x3E, 0x3D, 0x3C, 0x3B, 0x3A, 0x39,
          0x38);

  private static final int ALL_HIGH = 0xFF;

  @Override
  public Bus bus() {
    return Bus.PCF8574;
  }

  @Override
  public String name() {
    return "PCF8574";
  }

  @Override
  public int inputs() {
    return Lines.SCL | Lines.SDA;
  }

  @Override
  public List<Integer> addresses() {
    return ADDRESSES;
  }

  @Override
  public List<AdapterPins> layouts() {
    return List.of(
        AdapterPins.parse("RS=0,RW=1,E=2,LIGHT=3,DB4=4,DB5=5,DB6=6,DB7=7"),
        AdapterPins.parse("DB4=0,DB5=1,DB6=2,DB7=3,E=4,RW=5,RS=6,LIGHT=7")); // mjkdz, GY-I2CLCD
  }

  @Override
  public int atPowerOn() {
    return ALL_HIGH;
  }

  @Override
  public Registers registers(Port port) {
    return new Registers() {
      @Override
      public void write(int index, int value) {
        port.put(value, /* weak= */ value);
      }

      @Override
      public int read() {
        return port.levels();
      }
    };
  }

  @Override
  public Device fit(Port port, int address) {
    return new I2cTarget(port, address, registers(port));
  }

  @Override
  public Driver driver(Link link, int address, AdapterPins pins) {
    return new Driver() {
      private boolean strobeIsAtRest;

      @Override
      public void write(int... outputs) {
        link.start(address, /* read= */ false);
        if (!strobeIsAtRest) {
          // The port starts with every pin high. E falls alone, which ends a harmless read.
          link.write(ALL_HIGH & ~pins.toOutputs(Lines.E));
          strobeIsAtRest = true;
        }
        for (int levels : outputs) {
          link.write(levels);
        }
        link.stop();
      }

      @Override
      public int read() {
        link.start(address, /* read= */ true);
        int levels = link.read(/* acknowledge= */ false);
        link.stop();
        return levels;
      }
    };
  }
}
