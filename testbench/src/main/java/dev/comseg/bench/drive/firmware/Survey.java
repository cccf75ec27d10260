package dev.comseg.bench.drive.firmware;

import dev.comseg.avr.peripheral.PortPin;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.bus.Lines;
import dev.comseg.waves.read.Capture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A run with no display, whose pin activity shows where one is wired. So that the firmware gets on,
 * a pin that it has driven and then reads says "not busy", and on the TWI's pins a bare adapter
 * answers at each address that a display could have.
 */
final class Survey extends Breadboard {
  private static final int SCL = PortPin.SCL.mask();
  private static final int SDA = PortPin.SDA.mask();
  private static final int BUSY_EDGES = 4;

  /** An adapter's outputs with nothing on them. */
  private static final class OpenPort implements Adapter.Port {
    private int outputs = 0xFF;
    private boolean pullsSda;

    @Override
    public void put(int next, int weak) {
      outputs = next;
    }

    @Override
    public int levels() {
      return outputs;
    }

    @Override
    public void pullSdaLow(boolean low) {
      pullsSda = low;
    }
  }

  private final List<OpenPort> ports = new ArrayList<>();
  private final List<Adapter.Device> devices = new ArrayList<>();
  private final boolean pulledUp;
  private final int[] pins;
  private final Capture.Sink sink;
  private final long[] edges = new long[Integer.SIZE];
  private final long[] firstHigh = new long[Integer.SIZE];
  private int everDriven;
  private int everHigh;
  private int everPulledUp;

  /** A pin shows as high until it is driven, so that it is not taken for a line that stays low. */
  private int levels = -1;

  private int i2cLines = Lines.SCL | Lines.SDA;
  private boolean sdaIsPulled;
  private long sent = -1;

  /**
   * Makes a survey that gives the sink the levels of some pins.
   *
   * @param pulledUp a pin that was let go reads 1 instead, as I2C in software needs
   */
  Survey(
      InputVoltages inputs,
      double vdd,
      Adapter adapter,
      List<Integer> addresses,
      boolean pulledUp,
      int[] pins,
      Capture.Sink sink) {
    super(inputs, vdd);
    this.pulledUp = pulledUp;
    this.pins = pins;
    this.sink = sink;
    for (int address : addresses) {
      OpenPort port = new OpenPort();
      ports.add(port);
      devices.add(adapter.fit(port, address));
    }
    send(0);
  }

  /** Returns the pins that have moved more than a few times, but for the UART's. */
  List<PortPin> busyPins() {
    return Arrays.stream(PortPin.values())
        .filter(pin -> edges[pin.index()] >= BUSY_EDGES && pin != PortPin.TXD)
        .toList();
  }

  /** Whether a pin has done more than become an output at 0. */
  boolean hasMoved(int pin) {
    return (everHigh >> pin & 1) != 0 || edges[pin] > 1;
  }

  /** Returns when a pin was first an output at 1, or 0 if it never was. */
  long firstHigh(int pin) {
    return firstHigh[pin];
  }

  @Override
  public void drive(long time, int driven, int high) {
    everDriven |= driven;
    for (int fresh = driven & high & ~everHigh; fresh != 0; fresh &= fresh - 1) {
      firstHigh[Integer.numberOfTrailingZeros(fresh)] = time;
    }
    everHigh |= driven & high;
    // A pin that is only ever pulled low has a resistor; any other keeps its level as it floats.
    int floating = ~driven & (levels | openDrain());
    // Firmware that forgets to make a pin an output switches its pull-up, and that shows too.
    everPulledUp |= high & ~driven;
    int next = high | (floating & ~(everPulledUp & ~everDriven));
    for (int moved = levels ^ next; moved != 0; moved &= moved - 1) {
      edges[Integer.numberOfTrailingZeros(moved)]++;
    }
    levels = next;
    int lines = ((levels & SCL) != 0 ? Lines.SCL : 0) | ((levels & SDA) != 0 ? Lines.SDA : 0);
    if (lines != i2cLines && (everHigh & (SCL | SDA)) == 0) {
      sdaIsPulled = false;
      for (int i = 0; i < devices.size(); i++) {
        devices.get(i).follow(lines, lines ^ i2cLines);
        sdaIsPulled |= ports.get(i).pullsSda;
      }
      i2cLines = lines;
    }
    send(time);
  }

  @Override
  public int sense(long time, int own) {
    int resistors = openDrain() & (pulledUp ? -1 : SCL | SDA);
    return withInputs((own & ~everDriven) | resistors) & ~(sdaIsPulled ? SDA : 0);
  }

  private int openDrain() {
    return (everDriven | SCL | SDA) & ~everHigh;
  }

  private void send(long time) {
    int wires = levels & ~(sdaIsPulled ? SDA : 0);
    long sample = 0;
    for (int i = 0; i < pins.length; i++) {
      sample |= (long) (wires >> pins[i] & 1) << i;
    }
    if (sample != sent) {
      sent = sample;
      sink.levels(time, sample, 0);
    }
  }
}
