package dev.comseg.bench.drive.host;

import dev.comseg.bench.Time;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.spec.Span;

/** The bits of I2C. Between START and STOP each call begins and ends as SCL falls. */
final class I2cLink implements Adapter.Link {
  private static final long USUAL_DATA_HOLD = Time.ns(300);

  /** Every adapter is good for 100 kHz. */
  private static final ClockShape STANDARD_MODE = new ClockShape(Time.us(5), Time.us(5));

  private final BusTiming timing;
  private final EdgeList wave;
  private final boolean standardMode;
  private boolean open;

  I2cLink(BusTiming timing, EdgeList wave, boolean standardMode) {
    this.timing = timing;
    this.wave = wave;
    this.standardMode = standardMode;
  }

  boolean isOpen() {
    return open;
  }

  /** Gives a START, repeated if no STOP came before, and the address. */
  @Override
  public void start(int address, boolean read) {
    long start = 0;
    if (open) {
      wave.set(dataChange(), Lines.SDA, true);
      wave.set(clock().low(), Lines.SCL, true);
      start = clock().low() + condition(Span.START_SETUP);
    }
    wave.set(start, Lines.SDA, false);
    wave.set(start + condition(Span.START_HOLD), Lines.SCL, false);
    wave.play(0);
    open = true;
    write(address << 1 | (read ? 1 : 0));
  }

  @Override
  public void write(int value) {
    nineBits(value << 1 | 1);
  }

  @Override
  public int read(boolean acknowledge) {
    return nineBits(0xFF << 1 | (acknowledge ? 0 : 1)) >> 1;
  }

  @Override
  public void stop() {
    long stop = clock().low() + condition(Span.STOP_SETUP);
    wave.set(dataChange(), Lines.SDA, false);
    wave.set(clock().low(), Lines.SCL, true);
    wave.set(stop, Lines.SDA, true);
    wave.play(stop + clock().low());
    open = false;
  }

  private int nineBits(int bits) {
    ClockShape clock = clock();
    long hold = dataHold();
    long change = dataChange();
    long fall = 0;
    for (int i = Byte.SIZE; i >= 0; i--, fall += clock.period()) {
      if (hold < change) {
        // The hold time is a maximum, so SDA has to leave the last bit before the new one is due.
        wave.set(fall + hold, Lines.SDA, (bits >> (i + 1) & 1) == 0);
      }
      wave.set(fall + change, Lines.SDA, (bits >> i & 1) != 0);
      wave.set(fall + clock.low(), Lines.SCL, true);
      wave.sample(fall + clock.period(), Lines.SDA);
      wave.set(fall + clock.period(), Lines.SCL, false);
    }
    return wave.play(0);
  }

  /** Returns how long after falling SCL a new bit comes; never while SCL is high again. */
  private long dataChange() {
    return timing.isOverridden(Span.DATA_SETUP) ? latestChange() : dataHold();
  }

  private long dataHold() {
    long hold = timing.or(Span.DATA_HOLD, Math.min(USUAL_DATA_HOLD, latestChange()));
    return Math.min(hold, clock().low());
  }

  private long latestChange() {
    return Math.max(0, clock().low() - timing.of(Span.DATA_SETUP));
  }

  private ClockShape clock() {
    long forData = timing.or(Span.DATA_HOLD, 0) + timing.of(Span.DATA_SETUP);
    return standardMode ? STANDARD_MODE : ClockShape.of(timing, 0, forData);
  }

  private long condition(Span span) {
    return standardMode ? STANDARD_MODE.high() : Math.max(1, timing.of(span));
  }
}
