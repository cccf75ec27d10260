package dev.comseg.bench.adapter;

import dev.comseg.bench.Bus;
import dev.comseg.bench.bus.Lines;
import java.util.List;

/**
 * A 74HC595 shift register. It shifts as SCL rises, so that the first bit ends at output 7, and its
 * outputs take the last eight bits as RCLK rises. They are assumed low at power-on.
 */
final class Hc595 implements Adapter {
  @Override
  public Bus bus() {
    return Bus.HC595;
  }

  @Override
  public String name() {
    return "74HC595";
  }

  @Override
  public int inputs() {
    return Lines.SCL | Lines.SDI | Lines.RCLK;
  }

  @Override
  public List<Integer> addresses() {
    return List.of();
  }

  @Override
  public List<AdapterPins> layouts() {
    return List.of(AdapterPins.parse("RS=1,E=2,DB7=3,DB6=4,DB5=5,DB4=6,LIGHT=7"));
  }

  @Override
  public int atPowerOn() {
    return 0;
  }

  @Override
  public Registers registers(Port port) {
    return new Registers() {
      @Override
      public void write(int index, int value) {
        port.put(value, /* weak= */ 0);
      }

      @Override
      public int read() {
        throw cannotBeRead();
      }
    };
  }

  @Override
  public Device fit(Port port, int address) {
    Registers storage = registers(port);
    return new Device() {
      private int shifted;

      @Override
      public void follow(int levels, int changed) {
        int rose = changed & levels;
        if ((rose & Lines.SCL) != 0) {
          shifted = (shifted << 1 | ((levels & Lines.SDI) != 0 ? 1 : 0)) & 0xFF;
        }
        if ((rose & Lines.RCLK) != 0) {
          storage.write(0, shifted);
        }
      }
    };
  }

  @Override
  public Driver driver(Link link, int address, AdapterPins pins) {
    return new Driver() {
      @Override
      public void write(int... outputs) {
        for (int levels : outputs) {
          if ((pins.toLines(levels) & Lines.RW) != 0) {
            throw cannotBeRead();
          }
          link.start(address, /* read= */ false);
          link.write(levels);
          link.stop();
        }
      }

      @Override
      public int read() {
        throw cannotBeRead();
      }
    };
  }

  private static IllegalArgumentException cannotBeRead() {
    return new IllegalArgumentException(
        "nothing can be read through a 74HC595; use another bus for that");
  }
}
