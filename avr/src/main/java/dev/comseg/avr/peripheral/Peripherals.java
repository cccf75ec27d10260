package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.IoRegister;
import dev.comseg.avr.core.PowerControl;
import java.util.List;

/** Every block behind the I/O registers as a reset leaves it, and the clocks that feed them. */
public final class Peripherals implements PowerControl {
  private static final int GTCCR = 0x43;
  private static final int ACSR = 0x50;
  private static final int SMCR = 0x53;
  private static final int MCUCR = 0x55;
  private static final int SPMCSR = 0x57;
  private static final int CLKPR = 0x61;
  private static final int PRR = 0x64;
  private static final int OSCCAL = 0x66;
  private static final int ASSR = 0xB6;

  /** GPIOR0 to GPIOR2, DIDR0 and DIDR1. */
  private static final List<Integer> PLAIN_REGISTERS = List.of(0x3E, 0x4A, 0x4B, 0x7E, 0x7F);

  private static final int TSM = 1 << 7;
  private static final int PSRASY = 1 << 1;
  private static final int PSRSYNC = 1;
  private static final int ACD = 1 << 7;
  private static final int ACIE = 1 << 3;
  private static final int SE = 1;
  private static final int PUD = 1 << 4;
  private static final int IVSEL = 1 << 1;
  private static final int CLKPS = 0xF;
  private static final int AS2 = 1 << 5;
  private static final int PRADC = 1;
  private static final int PRUSART = 1 << 1;
  private static final int PRSPI = 1 << 2;
  private static final int PRTWI = 1 << 7;
  private static final List<Integer> PRTIM = List.of(1 << 5, 1 << 3, 1 << 6);

  /** The pins' interrupts and the watchdog's, which need no clock. */
  private static final int ALWAYS_WAKING = (2 << Watchdog.VECTOR) - 1;

  private static final int TIMER2_VECTORS = 7 << TimerLayout.TIMER2.compareVector();

  /** In the order of the SM bits. A crystal needs 16K cycles to start, with an Uno's fuses. */
  private enum SleepMode {
    IDLE(-1, 0),
    NOISE_REDUCTION(ALWAYS_WAKING | TIMER2_VECTORS | 1 << Adc.VECTOR | 1 << Eeprom.VECTOR, 0),
    POWER_DOWN(ALWAYS_WAKING, 16 * 1024),
    POWER_SAVE(ALWAYS_WAKING | TIMER2_VECTORS, 16 * 1024),
    RESERVED_4(-1, 0),
    RESERVED_5(-1, 0),
    STANDBY(ALWAYS_WAKING, 6),
    EXTENDED_STANDBY(ALWAYS_WAKING | TIMER2_VECTORS, 6);

    final int wakingVectors;
    final int startUpCycles;

    SleepMode(int wakingVectors, int startUpCycles) {
      this.wakingVectors = wakingVectors;
      this.startUpCycles = startUpCycles;
    }
  }

  private final DataSpace data;
  private final Interrupts interrupts;
  private final List<TimerCounter> timers;
  private final Adc adc;
  private final Watchdog watchdog;
  private final IoRegister smcr;
  private final IoRegister prr;
  private final IoRegister gtccr;
  private final Clock.Alarm awake;
  private SleepMode sleeping = SleepMode.IDLE;

  /** The watchdog calls {@code reset} when it bites. */
  public Peripherals(
      Clock clock,
      DataSpace data,
      Interrupts interrupts,
      Externals outside,
      byte[] eeprom,
      double vcc,
      Runnable reset) {
    this.data = data;
    this.interrupts = interrupts;
    IoPorts ports = new IoPorts(clock, data, outside);
    new PinInterrupts(data, interrupts, ports);
    timers =
        List.of(
            new TimerCounter(TimerLayout.TIMER0, clock, data, interrupts, ports),
            new TimerCounter(TimerLayout.TIMER1, clock, data, interrupts, ports),
            new TimerCounter(TimerLayout.TIMER2, clock, data, interrupts, ports));
    new Uart(clock, data, interrupts, ports, outside);
    new Spi(clock, data, interrupts, ports);
    new Twi(clock, data, interrupts, ports);
    new Eeprom(eeprom, clock, data, interrupts);
    adc = new Adc(clock, data, interrupts, ports, outside, vcc);
    watchdog = new Watchdog(clock, data, interrupts, reset);

    smcr = data.register(SMCR);
    prr = data.register(PRR);
    gtccr = data.register(GTCCR);
    awake = clock.alarm(() -> enter(SleepMode.IDLE));
    prr.onWrite(this::reducePower);
    gtccr.onWrite(this::resetPrescalers);
    IoRegister mcucr = data.register(MCUCR);
    mcucr.onWrite(
        value -> {
          mcucr.take(PUD, value);
          ports.disablePullUps(mcucr.has(PUD));
          if ((value & IVSEL) != 0) {
            data.unmodelled("interrupt vectors in the boot section");
          }
        });
    PLAIN_REGISTERS.forEach(data::register);
    lacking(CLKPR, CLKPS, "the system clock's prescaler");
    lacking(OSCCAL, 0xFF, "tuning the RC oscillator");
    lacking(ASSR, AS2, "timer 2 on a crystal of its own");
    lacking(SPMCSR, 0xFF, "writing to flash, and reading fuses or the signature");
    IoRegister acsr = lacking(ACSR, ACIE, "the analog comparator");
    acsr.onRead(
        () -> {
          if (!acsr.has(ACD)) {
            data.unmodelled("the analog comparator");
          }
          return acsr.get();
        });
  }

  /** Takes over what survives a reset by the watchdog. */
  public void follow(Peripherals beforeReset) {
    watchdog.follow(beforeReset.watchdog);
  }

  @Override
  public boolean sleep() {
    if (!smcr.has(SE)) {
      return false;
    }
    enter(SleepMode.values()[smcr.get() >> 1 & 7]);
    if (sleeping == SleepMode.NOISE_REDUCTION) {
      adc.start();
    } else if (sleeping == SleepMode.RESERVED_4 || sleeping == SleepMode.RESERVED_5) {
      data.unmodelled("a reserved sleep mode");
    }
    return true;
  }

  @Override
  public int wake() {
    awake.in(sleeping.startUpCycles);
    return sleeping.startUpCycles;
  }

  @Override
  public void restartWatchdog() {
    watchdog.restart();
  }

  private void enter(SleepMode mode) {
    sleeping = mode;
    interrupts.hearOnly(mode.wakingVectors);
    gateTimers();
  }

  private void reducePower(int value) {
    prr.set(value);
    data.shutDown(Adc.ADCL, Adc.ADMUX, prr.has(PRADC));
    data.shutDown(Uart.UCSR0A, Uart.UDR0, prr.has(PRUSART));
    data.shutDown(Spi.SPCR, Spi.SPDR, prr.has(PRSPI));
    data.shutDown(Twi.TWBR, Twi.TWAMR, prr.has(PRTWI));
    gateTimers();
  }

  /** With TSM the prescalers are held in reset, so that the timers can be started together. */
  private void resetPrescalers(int value) {
    for (int i = 0; i < timers.size(); i++) {
      if (((value | gtccr.get()) & prescalerReset(i)) != 0) {
        timers.get(i).resetPrescaler();
      }
    }
    gtccr.set((value & TSM) != 0 ? value : 0);
    gateTimers();
  }

  private void gateTimers() {
    for (int i = 0; i < timers.size(); i++) {
      boolean clocked =
          sleeping.wakingVectors == -1
              || (i == 2 && (sleeping.wakingVectors & TIMER2_VECTORS) != 0);
      timers.get(i).halt(!clocked || prr.has(PRTIM.get(i)) || gtccr.has(prescalerReset(i)));
    }
  }

  private static int prescalerReset(int timer) {
    return timer == 2 ? PSRASY : PSRSYNC;
  }

  /** Adds a register whose feature is named when one of some bits is set. */
  private IoRegister lacking(int address, int bits, String feature) {
    IoRegister register = data.register(address);
    return register.onWrite(
        value -> {
          register.take(~bits, value);
          if ((value & bits) != 0) {
            data.unmodelled(feature);
          }
        });
  }
}
