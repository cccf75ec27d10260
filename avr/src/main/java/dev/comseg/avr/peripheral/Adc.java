package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.Interrupts.Bit;
import dev.comseg.avr.core.IoRegister;

/** An ideal 10-bit converter. AVCC and AREF are both at the supply. */
final class Adc {
  static final int ADCL = 0x78;
  static final int ADMUX = 0x7C;
  static final int VECTOR = 21;

  private static final int ADEN = 1 << 7;
  private static final int ADSC = 1 << 6;
  private static final int ADATE = 1 << 5;
  private static final int ADIF = 1 << 4;
  private static final int ADIE = 1 << 3;
  private static final int ADPS = 7;
  private static final int ADTS = 7;
  private static final int ADLAR = 1 << 5;
  private static final int INTERNAL_REFERENCE = 3;
  private static final int PORT_CHANNELS = 6;
  private static final int TEMPERATURE_CHANNEL = 8;
  private static final int BANDGAP_CHANNEL = 14;
  private static final double BANDGAP = 1.1;
  private static final double SENSOR_AT_25_CELSIUS = 0.314;
  private static final int FIRST_CONVERSION = 25;
  private static final int CONVERSION = 13;

  private final DataSpace data;
  private final IoPorts ports;
  private final Externals outside;
  private final double supply;
  private final Clock.Alarm done;
  private final IoRegister adcsra;
  private final IoRegister adcsrb;
  private final IoRegister admux;
  private boolean warm;
  private int sample;
  private int result;

  /** Between the reads of ADCL and ADCH the result stands still. */
  private boolean locked;

  Adc(
      Clock clock,
      DataSpace data,
      Interrupts interrupts,
      IoPorts ports,
      Externals outside,
      double vcc) {
    this.data = data;
    this.ports = ports;
    this.outside = outside;
    supply = vcc;
    adcsra = data.register(ADCL + 2);
    adcsrb = data.register(ADCL + 3);
    admux = data.register(ADMUX);
    done = clock.alarm(this::finish);
    data.register(ADCL).onRead(() -> readResult(true) & 0xFF);
    data.register(ADCL + 1).onRead(() -> readResult(false) >> 8);
    adcsra.onWrite(this::control);
    interrupts.add(VECTOR, new Bit(adcsra, ADIF), new Bit(adcsra, ADIE));
  }

  /** Begins a conversion, if the converter is on and idle. */
  void start() {
    if (adcsra.has(ADEN) && !done.isSet()) {
      double reference = admux.get() >> 6 == INTERNAL_REFERENCE ? BANDGAP : supply;
      sample = (int) Math.max(0, Math.min(1023, volts(admux.get() & 0xF) * 1024 / reference));
      int divisor = Math.max(2, 1 << (adcsra.get() & ADPS));
      done.in((long) divisor * (warm ? CONVERSION : FIRST_CONVERSION));
      warm = true;
      adcsra.set(ADSC, true);
    }
  }

  private void control(int value) {
    adcsra.take(~(ADSC | ADIF), value);
    adcsra.set(value & ADIF, false);
    if (!adcsra.has(ADEN)) {
      done.cancel();
      warm = false;
      adcsra.set(ADSC, false);
    } else if ((value & ADSC) != 0) {
      start();
    }
    if (adcsra.has(ADATE) && adcsrb.has(ADTS)) {
      data.unmodelled("the ADC's triggers, other than free running");
    }
  }

  private void finish() {
    result = locked ? result : sample;
    adcsra.set((adcsra.get() & ~ADSC) | ADIF);
    if (adcsra.has(ADATE) && !adcsrb.has(ADTS)) {
      start();
    }
  }

  private int readResult(boolean lock) {
    locked = lock;
    return admux.has(ADLAR) ? result << 6 : result;
  }

  private double volts(int channel) {
    if (channel < TEMPERATURE_CHANNEL) {
      boolean high =
          channel < PORT_CHANNELS && (ports.levels() & PortPin.PC0.mask() << channel) != 0;
      return outside.volts(channel, high ? supply : 0);
    }
    return switch (channel) {
      case TEMPERATURE_CHANNEL -> SENSOR_AT_25_CELSIUS;
      case BANDGAP_CHANNEL -> BANDGAP;
      default -> 0;
    };
  }
}
