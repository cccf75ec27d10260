package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.Interrupts.Bit;
import dev.comseg.avr.core.IoRegister;

/** The watchdog, on an exact 128 kHz, and the register that tells the cause of the last reset. */
final class Watchdog {
  static final int VECTOR = 6;

  private static final int MCUSR = 0x54;
  private static final int WDTCSR = 0x60;
  private static final int PORF = 1;
  private static final int WDRF = 1 << 3;
  private static final int WDIF = 1 << 7;
  private static final int WDIE = 1 << 6;
  private static final int WDP3 = 1 << 5;
  private static final int WDCE = 1 << 4;
  private static final int WDE = 1 << 3;
  private static final int WDP = 7;
  private static final int UNLOCKED_CYCLES = 4;

  /** 2048 periods of 128 kHz. */
  private static final long SHORTEST_TIMEOUT = 16_000_000_000L;

  private final Clock clock;
  private final Runnable reset;
  private final IoRegister mcusr;
  private final IoRegister wdtcsr;
  private final Clock.Alarm lock;
  private final Clock.Alarm timeout;
  private long restartedAt;

  Watchdog(Clock clock, DataSpace data, Interrupts interrupts, Runnable reset) {
    this.clock = clock;
    this.reset = reset;
    mcusr = data.register(MCUSR);
    wdtcsr = data.register(WDTCSR);
    lock = clock.alarm(() -> wdtcsr.set(WDCE, false));
    timeout = clock.alarm(this::expire);
    mcusr.set(PORF);
    mcusr.onWrite(value -> mcusr.set(mcusr.get() & value));
    wdtcsr.onWrite(this::control);
    interrupts.add(
        VECTOR,
        new Bit(wdtcsr, WDIF),
        new Bit(wdtcsr, WDIE),
        () -> wdtcsr.set(wdtcsr.has(WDE) ? WDIF | WDIE : WDIF, false));
  }

  /** After its own reset the watchdog stays on, at its shortest timeout. */
  void follow(Watchdog beforeReset) {
    mcusr.set(beforeReset.mcusr.get() | WDRF);
    control(WDE);
  }

  void restart() {
    restartedAt = clock.now();
    arm();
  }

  private void control(int value) {
    if (!wdtcsr.has(WDE | WDIE)) {
      restartedAt = clock.now();
    }
    wdtcsr.set(value & WDIF, false);
    if (wdtcsr.has(WDCE)) {
      wdtcsr.take(WDIE | WDP3 | WDE | WDP, value);
      wdtcsr.set(WDCE, false);
    } else {
      wdtcsr.take(WDIE | (value & WDE), value);
      if ((value & WDCE) != 0 && (value & WDE) != 0) {
        wdtcsr.set(WDCE, true);
        lock.in(UNLOCKED_CYCLES + 1);
      }
    }
    wdtcsr.set(mcusr.has(WDRF) ? WDE : 0, true);
    arm();
  }

  private void arm() {
    if (wdtcsr.has(WDE | WDIE)) {
      int doublings = (wdtcsr.has(WDP3) ? 8 : 0) + (wdtcsr.get() & WDP);
      long period = clock.cyclesIn(SHORTEST_TIMEOUT << doublings);
      timeout.in(period - (clock.now() - restartedAt) % period);
    } else {
      timeout.cancel();
    }
  }

  private void expire() {
    if (wdtcsr.has(WDE) && (!wdtcsr.has(WDIE) || wdtcsr.has(WDIF))) {
      reset.run();
    } else {
      wdtcsr.set(WDIF, true);
      restart();
    }
  }
}
