package dev.comseg.bench.adapter;

import dev.comseg.bench.Bus;
import java.util.List;

/**
 * A part between the microprocessor and the display: a narrow bus in, eight outputs out, which
 * carry a 4-bit 6800 bus. It is no chip of ours, so it is modelled by its behaviour.
 */
public interface Adapter {
  /** The part on a board. */
  interface Device {
    /** Takes a change of its inputs, with the levels of all {@link Lines} after it. */
    void follow(int levels, int changed);
  }

  /** What the part is soldered to. */
  interface Port {
    /** Switches all outputs at once. Those in {@code weak} are only pulled up, or are inputs. */
    void put(int outputs, int weak);

    /** Returns the levels on its output pins, which the display may be driving. */
    int levels();

    void pullSdaLow(boolean low);
  }

  /** What the part does with whole bytes. */
  interface Registers {
    /** Takes a byte of a write; the first has index 0. */
    void write(int index, int value);

    int read();
  }

  /** The microprocessor's end of the bus, a byte at a time. */
  interface Link {
    void start(int address, boolean read);

    void write(int value);

    int read(boolean acknowledge);

    void stop();
  }

  /** What firmware does to work the part. */
  interface Driver {
    /** Gives the outputs these levels, one after another. */
    void write(int... outputs);

    /** Returns the levels on the output pins. */
    int read();
  }

  Bus bus();

  /** Returns its printed name. */
  String name();

  /** Returns the {@link Lines} that the microprocessor drives. */
  int inputs();

  /** Returns the I2C addresses that it can be strapped to, the usual one first. */
  List<Integer> addresses();

  /** Returns how boards on sale wire it to the display, the commonest first. */
  List<AdapterPins> layouts();

  /** Returns the levels of the outputs at power-on. They are weak. */
  int atPowerOn();

  /** Returns the write, if any, without which its outputs do nothing. */
  default List<Integer> opening() {
    return List.of();
  }

  Registers registers(Port port);

  Device fit(Port port, int address);

  Driver driver(Link link, int address, AdapterPins pins);
}
