package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.Interrupts.Bit;
import dev.comseg.avr.core.IoRegister;
import dev.comseg.avr.peripheral.WaveformMode.Kind;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * A timer with its two compare units. As in the datasheet's timing diagrams, whatever a count
 * causes happens on the tick that leaves it. Only such ticks are run; the rest are added up.
 */
final class TimerCounter {
  private static final int TOV = 1;
  private static final int OCFA = 1 << 1;
  private static final int ICF = 1 << 5;
  private static final int FOCA = 1 << 7;
  private static final int FOCB = 1 << 6;
  private static final int CS = 7;
  private static final int TOGGLE = 1;
  private static final int SET = 3;
  private static final int UNITS = 2;

  private final TimerLayout layout;
  private final Clock clock;
  private final DataSpace data;
  private final Clock.Alarm alarm;
  private final IoPorts.Takeover pins;
  private final IoRegister tccra;
  private final IoRegister tccrb;
  private final IoRegister tifr;
  private final int[] ocr = new int[UNITS];

  /** In a PWM mode, a written OCR waits for the end of the period before it is compared. */
  private final int[] compared = new int[UNITS];

  private WaveformMode mode;
  private int icr;
  private int count;
  private boolean down;
  private boolean matchBlocked;
  private int outputs;

  /** The high byte of a 16-bit access. */
  private int temp;

  private boolean halted;
  private int divisor;
  private long prescalerStart;
  private long countedAt;

  TimerCounter(
      TimerLayout layout, Clock clock, DataSpace data, Interrupts interrupts, IoPorts ports) {
    this.layout = layout;
    this.clock = clock;
    this.data = data;
    pins = ports.takeover();
    mode = WaveformMode.of(layout.isWide(), 0);
    prescalerStart = clock.now();
    tccra = data.register(layout.tccra());
    tccrb = data.register(layout.tccra() + 1);
    tifr = data.register(layout.tifr()).ofFlags();
    alarm = clock.alarm(() -> change(() -> {}));
    tccra.onWrite(value -> change(() -> tccra.set(value)));
    tccrb.onWrite(this::writeControlB);
    addValue(layout.tcnt(), this::readCount, this::writeCount, true);
    IoRegister timsk = data.register(layout.timsk());
    for (int i = 0; i < UNITS; i++) {
      int unit = i;
      addValue(layout.ocr(unit), () -> ocr[unit], value -> ocr[unit] = value, false);
      int flag = OCFA << unit;
      interrupts.add(layout.compareVector() + unit, new Bit(tifr, flag), new Bit(timsk, flag));
    }
    interrupts.add(layout.compareVector() + UNITS, new Bit(tifr, TOV), new Bit(timsk, TOV));
    if (layout.isWide()) {
      data.register(layout.tccra() + 2).onWrite(value -> change(() -> force(value)));
      addValue(layout.icr(), this::readCapture, value -> icr = value, true);
      interrupts.add(layout.compareVector() - 1, new Bit(tifr, ICF), new Bit(timsk, ICF));
      timsk.onWrite(
          value -> {
            timsk.set(value);
            if (timsk.has(ICF)) {
              readCapture();
            }
          });
    }
  }

  /** Takes the timer's clock away, or gives it back. */
  void halt(boolean halt) {
    change(() -> halted = halt);
  }

  void resetPrescaler() {
    change(() -> prescalerStart = clock.now());
  }

  private void addValue(int address, IntSupplier read, IntConsumer write, boolean readsViaTemp) {
    data.register(address)
        .onWrite(low -> change(() -> write.accept((temp << 8 | low) & layout.max())))
        .onRead(
            () -> {
              int value = read.getAsInt();
              temp = readsViaTemp ? value >> 8 : temp;
              return value & 0xFF;
            });
    if (layout.isWide()) {
      data.register(address + 1)
          .onWrite(high -> temp = high)
          .onRead(() -> readsViaTemp ? temp : read.getAsInt() >> 8);
    }
  }

  private void writeControlB(int value) {
    int strobes = layout.isWide() ? 0 : value & (FOCA | FOCB);
    change(() -> tccrb.set(value & ~strobes));
    change(() -> force(strobes));
    if ((value & CS) > layout.prescalers().size()) {
      data.unmodelled("timer " + layout.number() + " counting the edges of a pin");
    }
  }

  private int readCount() {
    catchUp();
    return count;
  }

  private void writeCount(int value) {
    count = value;
    matchBlocked = true;
  }

  private int readCapture() {
    if (mode.top() != WaveformMode.ICR) {
      data.unmodelled("the input capture of timer 1");
    }
    return icr;
  }

  /** Counts up to now under the old settings, and goes on under the new. */
  private void change(Runnable change) {
    catchUp();
    change.run();
    mode = WaveformMode.of(layout.isWide(), (tccrb.get() >> 1 & 0b1100) | (tccra.get() & 0b11));
    down &= mode.isDualSlope();
    if (!mode.isPwm()) {
      takeNewCompareValues();
    }
    int select = halted ? 0 : tccrb.get() & CS;
    boolean runs = select > 0 && select <= layout.prescalers().size();
    divisor = runs ? layout.prescalers().get(select - 1) : 0;
    pins.drive(connected(0) | connected(1), outputs);
    if (runs) {
      long sinceTick = (clock.now() - prescalerStart) % divisor;
      alarm.in((plainTicks() + 1L) * divisor - sinceTick);
    } else {
      alarm.cancel();
    }
  }

  private void catchUp() {
    long from = countedAt - prescalerStart;
    countedAt = clock.now();
    long ticks = divisor == 0 ? 0 : (countedAt - prescalerStart) / divisor - from / divisor;
    while (ticks > 0) {
      int plain = (int) Math.min(ticks, plainTicks());
      if (plain == 0) {
        tick();
      } else {
        count += down ? -plain : plain;
      }
      ticks -= Math.max(plain, 1);
      matchBlocked = false;
    }
  }

  /** Returns how many of the coming ticks do nothing but count. */
  private int plainTicks() {
    int ticks = down ? count : layout.max() - count;
    return nearer(nearer(nearer(ticks, top()), compared[0]), compared[1]);
  }

  private int nearer(int ticks, int mark) {
    int distance = down ? count - mark : mark - count;
    return distance >= 0 ? Math.min(ticks, distance) : ticks;
  }

  private void tick() {
    boolean atTop = count == top();
    boolean atBottom = count == 0 && down;
    if (mode.kind() == Kind.RESERVED) {
      data.unmodelled("a reserved mode of timer " + layout.number());
    }
    if (atTop && mode.top() == WaveformMode.ICR) {
      tifr.set(ICF, true);
    }
    if (mode.isDualSlope()) {
      down = count != 0 && (down || atTop);
      compare();
      count = atTop && count == 0 ? 0 : (count + (down ? -1 : 1)) & layout.max();
      if (mode.kind() == Kind.PHASE_CORRECT ? atTop : count == 0) {
        takeNewCompareValues();
      }
      tifr.set(atBottom ? TOV : 0, true);
    } else {
      compare();
      boolean pwmPeriodEnds = atTop && mode.kind() == Kind.FAST_PWM;
      tifr.set(pwmPeriodEnds || count == layout.max() ? TOV : 0, true);
      // A blocked match does not clear the counter either.
      boolean clears = atTop && !(matchBlocked && mode.top() == WaveformMode.OCRA);
      count = clears ? 0 : (count + 1) & layout.max();
      if (pwmPeriodEnds) {
        takeNewCompareValues();
        for (int unit = 0; unit < UNITS; unit++) {
          if (action(unit) > TOGGLE) {
            output(unit, action(unit) != SET);
          }
        }
      }
    }
  }

  private void compare() {
    for (int unit = 0; unit < UNITS; unit++) {
      if (count == compared[unit] && !matchBlocked) {
        tifr.set(OCFA << unit, true);
        match(unit);
      }
    }
  }

  private void force(int strobes) {
    for (int unit = 0; unit < UNITS; unit++) {
      if ((strobes & FOCA >> unit) != 0 && !mode.isPwm()) {
        match(unit);
      }
    }
  }

  private void match(int unit) {
    if (action(unit) == TOGGLE) {
      outputs ^= layout.outputs().get(unit).mask();
    } else if (action(unit) != 0) {
      output(unit, (action(unit) == SET) != down);
    }
  }

  private void output(int unit, boolean high) {
    int pin = layout.outputs().get(unit).mask();
    outputs = high ? outputs | pin : outputs & ~pin;
  }

  /** Returns a unit's COM bits. In a PWM mode only A can toggle, and only while it is the top. */
  private int action(int unit) {
    int com = tccra.get() >> (6 - 2 * unit) & 3;
    boolean mayToggle = !mode.isPwm() || (unit == 0 && mode.top() == WaveformMode.OCRA);
    return com == TOGGLE && !mayToggle ? 0 : com;
  }

  private int connected(int unit) {
    return action(unit) == 0 ? 0 : layout.outputs().get(unit).mask();
  }

  private void takeNewCompareValues() {
    System.arraycopy(ocr, 0, compared, 0, UNITS);
  }

  private int top() {
    return switch (mode.top()) {
      case WaveformMode.OCRA -> compared[0];
      case WaveformMode.ICR -> icr;
      default -> mode.top();
    };
  }
}
