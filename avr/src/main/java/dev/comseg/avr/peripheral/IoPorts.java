package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.IoRegister;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ports B, C and D, with their pull-ups, and the overrides by which peripherals take a pin. */
final class IoPorts {
  private static final int PINB = 0x23;
  private static final int PINC = 0x26;
  private static final int PIND = 0x29;
  private static final int EXISTING = (PortPin.PC5.mask() << 1) - 1;

  /** One peripheral's say over the pins: the datasheet's DDOE, DDOV, PVOE and PVOV. */
  final class Takeover {
    private int directionTaken;
    private int directions;
    private int valueTaken;
    private int values;

    /** Decides the levels of some pins, for as long as DDR makes them outputs. */
    void drive(int pins, int high) {
      drive(pins, high, 0, 0);
    }

    /** Also decides which of the {@code directed} pins are outputs, whatever DDR says. */
    void drive(int pins, int high, int directed, int outputs) {
      valueTaken = pins;
      values = high & pins;
      directionTaken = directed;
      directions = outputs & directed;
      update();
    }
  }

  private final Clock clock;
  private final Externals outside;
  private final long halfCycle;
  private final List<Takeover> takeovers = new ArrayList<>();
  private int ddr;
  private int port;
  private boolean pullUpsDisabled;
  private int driven;
  private int high;
  private long changedAt = -1;
  private int levelsBeforeChange;
  private @Nullable Runnable listener;

  IoPorts(Clock clock, DataSpace data, Externals outside) {
    this.clock = clock;
    this.outside = outside;
    halfCycle = clock.timeOf(1) / 2;
    addPort(data, PINB, PortPin.PB0.index());
    addPort(data, PINC, PortPin.PC0.index());
    addPort(data, PIND, PortPin.PD0.index());
  }

  /** Returns a new takeover, which outranks those made before it. */
  Takeover takeover() {
    Takeover takeover = new Takeover();
    takeovers.add(takeover);
    return takeover;
  }

  void disablePullUps(boolean disabled) {
    pullUpsDisabled = disabled;
    update();
  }

  void onChange(Runnable listener) {
    this.listener = listener;
  }

  /** Returns the level of every pin at this instant. One that floats is taken to be low. */
  int levels() {
    return levelsAt(clock.timeOf(clock.now()));
  }

  boolean isHigh(PortPin pin) {
    return (levels() & pin.mask()) != 0;
  }

  private void addPort(DataSpace data, int pinAddress, int shift) {
    int bits = 0xFF << shift & EXISTING;
    IoRegister pins = data.register(pinAddress);
    pins.onRead(() -> read(bits) >> shift);
    pins.onStrobe(toggled -> write(ddr, port ^ (toggled << shift & bits)));
    data.register(pinAddress + 1)
        .onRead(() -> (ddr & bits) >> shift)
        .onWrite(value -> write((ddr & ~bits) | (value << shift & bits), port));
    data.register(pinAddress + 2)
        .onRead(() -> (port & bits) >> shift)
        .onWrite(value -> write(ddr, (port & ~bits) | (value << shift & bits)));
  }

  /** PIN is latched half a cycle early, so the instruction after an OUT still reads old levels. */
  private int read(int pins) {
    long time = clock.timeOf(clock.now()) - halfCycle;
    outside.read(time, pins);
    return pins & (changedAt == clock.now() ? levelsBeforeChange : levelsAt(time));
  }

  private int levelsAt(long time) {
    return (outside.sense(time, high) & ~driven) | (high & driven);
  }

  private void write(int nextDdr, int nextPort) {
    ddr = nextDdr;
    port = nextPort;
    update();
  }

  private void update() {
    int outputs = ddr;
    int values = port;
    for (Takeover takeover : takeovers) {
      outputs = (outputs & ~takeover.directionTaken) | takeover.directions;
      values = (values & ~takeover.valueTaken) | takeover.values;
    }
    int nextHigh = (values & outputs) | (pullUpsDisabled ? 0 : port & ~outputs);
    if (outputs == driven && nextHigh == high) {
      return;
    }
    long time = clock.timeOf(clock.now());
    if (changedAt != clock.now()) {
      changedAt = clock.now();
      levelsBeforeChange = levelsAt(time - halfCycle);
    }
    driven = outputs;
    high = nextHigh;
    outside.drive(time, driven, high);
    if (listener != null) {
      listener.run();
    }
  }
}
