package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.Interrupts.Bit;
import dev.comseg.avr.core.IoRegister;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * The two-wire master, edge by edge, as the only master on a bus where nobody stretches the clock.
 * SCL's period is 16 + 2 × TWBR × 4^TWPS cycles. The datasheet gives no more than that, so its even
 * halves, and the moment at which SDA moves, are assumed.
 */
final class Twi {
  static final int TWBR = 0xB8;
  static final int TWAMR = 0xBD;

  private static final int VECTOR = 24;
  private static final int TWINT = 1 << 7;
  private static final int TWEA = 1 << 6;
  private static final int TWSTA = 1 << 5;
  private static final int TWSTO = 1 << 4;
  private static final int TWWC = 1 << 3;
  private static final int TWEN = 1 << 2;
  private static final int TWIE = 1;
  private static final int TWPS = 3;

  // The codes in TWSR. One for "acknowledged" is followed by that for "not acknowledged".
  private static final int STARTED = 0x08;
  private static final int RESTARTED = 0x10;
  private static final int WRITE_ADDRESS_SENT = 0x18;
  private static final int DATA_SENT = 0x28;
  private static final int READ_ADDRESS_SENT = 0x40;
  private static final int DATA_RECEIVED = 0x50;
  private static final int NOT_ACKNOWLEDGED = 0x08;
  private static final int NO_STATE = 0xF8;

  /** The cycles by which SDA follows the fall of SCL: 312 ns at 16 MHz. */
  private static final int HOLD = 5;

  private record Step(int delay, Runnable action) {}

  private final IoPorts ports;
  private final IoPorts.Takeover pins;
  private final Clock.Alarm alarm;
  private final IoRegister twbr;
  private final IoRegister twsr;
  private final IoRegister twdr;
  private final IoRegister twcr;
  private final Queue<Step> steps = new ArrayDeque<>();
  private int pulledLow;
  private boolean ownsBus;
  private boolean addressIsNext;
  private boolean receiving;

  /** What SDA carried during the last nine clocks. */
  private int heard;

  Twi(Clock clock, DataSpace data, Interrupts interrupts, IoPorts ports) {
    this.ports = ports;
    pins = ports.takeover();
    twbr = data.register(TWBR);
    twsr = data.register(TWBR + 1);
    IoRegister twar = data.register(TWBR + 2);
    twdr = data.register(TWBR + 3);
    twcr = data.register(TWBR + 4);
    data.register(TWAMR);
    alarm = clock.alarm(this::step);
    twsr.set(NO_STATE);
    twar.set(0xFE);
    twdr.set(0xFF);
    twsr.onWrite(value -> twsr.take(TWPS, value));
    twar.onWrite(
        value -> {
          twar.set(value);
          if (value != 0) {
            data.unmodelled("the TWI as a slave");
          }
        });
    twdr.onWrite(
        value -> {
          twcr.set(TWWC, !twcr.has(TWINT));
          twdr.take(twcr.has(TWINT) ? 0xFF : 0, value);
        });
    twcr.onWrite(this::control);
    interrupts.addLevel(VECTOR, new Bit(twcr, TWINT), new Bit(twcr, TWIE));
  }

  private void control(int value) {
    // A STOP that is under way goes on, and clears its bit when it is done.
    twcr.take(TWEA | TWSTA | TWEN | TWIE | (steps.isEmpty() ? TWSTO : 0), value);
    twcr.set(value & TWINT, false);
    if (!twcr.has(TWEN)) {
      steps.clear();
      alarm.cancel();
      ownsBus = false;
      pulledLow = 0;
      twcr.set(TWSTO, false);
    }
    takePins();
    if (!twcr.has(TWINT)) {
      twsr.take(~TWPS, NO_STATE);
      if (twcr.has(TWEN) && steps.isEmpty()) {
        plan();
        awaitStep();
      }
    }
  }

  private void plan() {
    if (twcr.has(TWSTO) && ownsBus) {
      planStop();
      return;
    }
    twcr.set(TWSTO, false);
    if (twcr.has(TWSTA)) {
      planStart();
    } else if (ownsBus) {
      planByte();
    }
  }

  private void planStart() {
    int status = ownsBus ? RESTARTED : STARTED;
    if (ownsBus) {
      planRisingClock(true);
    }
    then(halfPeriod(), () -> set(PortPin.SDA, false));
    then(halfPeriod(), () -> set(PortPin.SCL, false));
    then(0, () -> report(status));
    ownsBus = true;
    addressIsNext = true;
  }

  private void planStop() {
    planRisingClock(false);
    then(halfPeriod(), () -> set(PortPin.SDA, true));
    then(
        0,
        () -> {
          ownsBus = false;
          plan(); // the firmware may have asked for the next START already
        });
  }

  private void planByte() {
    if (addressIsNext) {
      receiving = twdr.has(1);
    }
    boolean listens = receiving && !addressIsNext;
    int bits = listens ? 0x1FE | (twcr.has(TWEA) ? 0 : 1) : twdr.get() << 1 | 1;
    for (int bit = 8; bit >= 0; bit--) {
      planRisingClock((bits >> bit & 1) != 0);
      then(
          halfPeriod(),
          () -> {
            heard = heard << 1 | (ports.isHigh(PortPin.SDA) ? 1 : 0);
            set(PortPin.SCL, false);
          });
    }
    int status =
        addressIsNext
            ? (receiving ? READ_ADDRESS_SENT : WRITE_ADDRESS_SENT)
            : (receiving ? DATA_RECEIVED : DATA_SENT);
    then(
        0,
        () -> {
          twdr.set(heard >> 1 & 0xFF);
          report(status + (heard & 1) * NOT_ACKNOWLEDGED);
        });
    addressIsNext = false;
  }

  private void planRisingClock(boolean sda) {
    then(HOLD, () -> set(PortPin.SDA, sda));
    then(halfPeriod() - HOLD, () -> set(PortPin.SCL, true));
  }

  private void then(int delay, Runnable action) {
    steps.add(new Step(delay, action));
  }

  private void step() {
    steps.remove().action.run();
    awaitStep();
  }

  private void awaitStep() {
    if (!steps.isEmpty()) {
      alarm.in(steps.element().delay);
    }
  }

  private void report(int status) {
    twsr.take(~TWPS, status);
    twcr.set(TWINT, true);
  }

  private void set(PortPin pin, boolean high) {
    pulledLow = high ? pulledLow & ~pin.mask() : pulledLow | pin.mask();
    takePins();
  }

  private void takePins() {
    int taken = twcr.has(TWEN) ? PortPin.SDA.mask() | PortPin.SCL.mask() : 0;
    pins.drive(taken, 0, taken, pulledLow);
  }

  private int halfPeriod() {
    return 8 + (twbr.get() << (2 * (twsr.get() & TWPS)));
  }
}
