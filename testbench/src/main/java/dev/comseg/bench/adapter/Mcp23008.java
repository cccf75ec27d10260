package dev.comseg.bench.adapter;

import dev.comseg.bench.Bus;
import dev.comseg.bench.bus.Lines;
import java.util.List;

/**
 * An I2C port expander with registers. A write names one and then fills it and those after it. A
 * pin that is an input is assumed to rest low.
 */
final class Mcp23008 implements Adapter {
  private static final int IODIR = 0x00;
  private static final int IOCON = 0x05;
  private static final int GPIO = 0x09;
  private static final int OLAT = 0x0A;

  /** In IOCON: the register's number stays, rather than counting on. */
  private static final int SEQOP = 0x20;

  private static final int ALL_INPUTS = 0xFF;

  @Override
  public Bus bus() {
    return Bus.MCP23008;
  }

  @Override
  public String name() {
    return "MCP23008";
  }

  @Override
  public int inputs() {
    return Lines.SCL | Lines.SDA;
  }

  @Override
  public List<Integer> addresses() {
    return List.of(0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27);
  }

  @Override
  public List<AdapterPins> layouts() {
    return List.of(AdapterPins.parse("RS=1,E=2,DB4=3,DB5=4,DB6=5,DB7=6,LIGHT=7"));
  }

  @Override
  public int atPowerOn() {
    return 0;
  }

  @Override
  public List<Integer> opening() {
    return List.of(IODIR, 0);
  }

  @Override
  public Registers registers(Port port) {
    int[] values = new int[OLAT + 1];
    values[IODIR] = ALL_INPUTS;
    return new Registers() {
      private int pointer;

      @Override
      public void write(int index, int value) {
        if (index == 0) {
          pointer = value;
          return;
        }
        if (pointer <= OLAT) {
          values[pointer == GPIO ? OLAT : pointer] = value;
          port.put(values[OLAT] & ~values[IODIR], /* weak= */ values[IODIR]);
        }
        advance();
      }

      @Override
      public int read() {
        int value = pointer == GPIO ? port.levels() : pointer <= OLAT ? values[pointer] : 0;
        advance();
        return value;
      }

      private void advance() {
        if ((values[IOCON] & SEQOP) == 0) {
          pointer = pointer == OLAT ? IODIR : pointer + 1;
        }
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
      private int inputs = ALL_INPUTS;

      @Override
      public void write(int... outputs) {
        for (int levels : outputs) {
          // The data lines turn round before E rises for a read, and after RW has fallen again.
          int wanted = (pins.toLines(levels) & Lines.RW) == 0 ? 0 : pins.toOutputs(Lines.DB_HIGH);
          set(GPIO, levels);
          if (wanted != inputs) {
            inputs = wanted;
            set(IODIR, inputs);
          }
        }
      }

      @Override
      public int read() {
        link.start(address, /* read= */ false);
        link.write(GPIO);
        link.start(address, /* read= */ true);
        int levels = link.read(/* acknowledge= */ false);
        link.stop();
        return levels;
      }

      private void set(int register, int value) {
        link.start(address, /* read= */ false);
        link.write(register);
        link.write(value);
        link.stop();
      }
    };
  }
}
