package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.Interrupts.Bit;
import dev.comseg.avr.core.IoRegister;

/** The SPI master, edge by edge. SS is taken never to fall while it is an input. */
final class Spi {
  static final int SPCR = 0x4C;
  static final int SPDR = 0x4E;

  private static final int VECTOR = 17;
  private static final int SPIE = 1 << 7;
  private static final int SPE = 1 << 6;
  private static final int DORD = 1 << 5;
  private static final int MSTR = 1 << 4;
  private static final int CPOL = 1 << 3;
  private static final int CPHA = 1 << 2;
  private static final int SPIF = 1 << 7;
  private static final int WCOL = 1 << 6;
  private static final int SPI2X = 1;
  private static final int EDGES = 16;
  private static final int[] DIVISORS = {4, 16, 64, 128};

  private final DataSpace data;
  private final IoPorts ports;
  private final IoPorts.Takeover pins;
  private final Clock.Alarm nextEdge;
  private final IoRegister spcr;
  private final IoRegister spsr;
  private int shifter;
  private int received;
  private int edges;
  private boolean mosi;

  /** The flags that the firmware has seen in SPSR. Its next access to SPDR clears them. */
  private int seen;

  Spi(Clock clock, DataSpace data, Interrupts interrupts, IoPorts ports) {
    this.data = data;
    this.ports = ports;
    pins = ports.takeover();
    spcr = data.register(SPCR);
    spsr = data.register(SPCR + 1);
    nextEdge = clock.alarm(this::edge);
    spcr.onWrite(this::configure);
    spsr.onWrite(value -> spsr.take(SPI2X, value)).onRead(this::readStatus);
    data.register(SPDR).onWrite(this::send).onRead(this::readData);
    interrupts.add(VECTOR, new Bit(spsr, SPIF), new Bit(spcr, SPIE));
  }

  private void configure(int value) {
    spcr.set(value);
    if (!isMaster()) {
      nextEdge.cancel();
      edges = 0;
    }
    drive();
  }

  private int readStatus() {
    nameSlave();
    seen = spsr.get() & (SPIF | WCOL);
    return spsr.get();
  }

  private int readData() {
    clearSeenFlags();
    return received;
  }

  private void send(int value) {
    nameSlave();
    clearSeenFlags();
    if (nextEdge.isSet()) {
      spsr.set(WCOL, true);
    } else if (isMaster()) {
      shifter = inWireOrder(value);
      edges = 0;
      if (!spcr.has(CPHA)) {
        mosi = shifter >= 0x80;
        drive();
      }
      nextEdge.in(halfPeriod());
    }
  }

  private void edge() {
    boolean leading = ++edges % 2 == 1;
    if (leading != spcr.has(CPHA)) {
      shifter = (shifter << 1 & 0xFF) | (ports.isHigh(PortPin.MISO) ? 1 : 0);
    } else if (edges < EDGES) {
      mosi = shifter >= 0x80;
    }
    drive();
    if (edges < EDGES) {
      nextEdge.in(halfPeriod());
    } else {
      received = inWireOrder(shifter);
      spsr.set(SPIF, true);
    }
  }

  private void drive() {
    int sck = PortPin.SCK.mask();
    int out = PortPin.MOSI.mask();
    boolean sckHigh = spcr.has(CPOL) != (edges % 2 == 1);
    int taken = isMaster() ? -1 : 0;
    int high = (sckHigh ? sck : 0) | (mosi ? out : 0);
    pins.drive(taken & (sck | out), high, taken & PortPin.MISO.mask(), 0);
  }

  private void clearSeenFlags() {
    spsr.set(seen, false);
    seen = 0;
  }

  private void nameSlave() {
    if (spcr.has(SPE) && !spcr.has(MSTR)) {
      data.unmodelled("the SPI as a slave");
    }
  }

  private boolean isMaster() {
    return spcr.has(SPE) && spcr.has(MSTR);
  }

  private int inWireOrder(int value) {
    return spcr.has(DORD) ? Integer.reverse(value) >>> 24 : value;
  }

  private int halfPeriod() {
    return DIVISORS[spcr.get() & 3] / (spsr.has(SPI2X) ? 4 : 2);
  }
}
