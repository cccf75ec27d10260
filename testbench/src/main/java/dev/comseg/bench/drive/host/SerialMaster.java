package dev.comseg.bench.drive.host;

import dev.comseg.bench.Bus;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.spec.Span;
import java.util.function.IntSupplier;

/** Drives the three- and four-line serial buses, with SCL resting high. */
final class SerialMaster implements BusMaster {
  private static final int FRAME_BITS = 10;

  private final Board board;
  private final Bus bus;
  private final BusTiming timing;
  private final EdgeList wave;
  private final IntSupplier selectLines;

  /** CSB is still low after a data byte, so the next needs no prefix. */
  private boolean open;

  SerialMaster(Board board, BusTiming timing, EdgeList wave, IntSupplier selectLines) {
    this.board = board;
    this.timing = timing;
    this.wave = wave;
    this.selectLines = selectLines;
    bus = board.setup().bus();
  }

  @Override
  public void write(boolean data, int value, boolean more, long within) {
    boolean prefix = bus == Bus.SPI && !open;
    shift(
        data,
        prefix ? prefix(data, false) | value : value,
        prefix ? FRAME_BITS : Byte.SIZE,
        more && bus == Bus.SPI);
  }

  @Override
  public int read(boolean data, boolean more) {
    if (bus != Bus.SPI) {
      throw new IllegalArgumentException(
          "the " + board.setup().chip() + "'s serial port cannot be read; use a 6800 bus for that");
    }
    if (!data && board.datasheet().has(Trait.DUMMY_STATUS)) {
      shift(data, prefix(data, true), FRAME_BITS, /* stayOpen= */ true); // the dummy byte
    }
    return shift(data, open ? 0 : prefix(data, true), open ? Byte.SIZE : FRAME_BITS, more) & 0xFF;
  }

  @Override
  public long untilFirstLatch() {
    ClockShape clock = clock();
    long select = open ? 0 : timing.of(Span.SELECT_SETUP);
    return Math.max(clock.low(), Math.max(dataSetup(clock), select));
  }

  /** Sends any bits, the first one highest, while CSB is low once. */
  void frame(long bits, int count) {
    shift(/* data= */ false, bits, count, /* stayOpen= */ false);
  }

  private static int prefix(boolean data, boolean read) {
    return (data ? 1 << 9 : 0) | (read ? 1 << 8 : 0);
  }

  private int shift(boolean data, long bits, int count, boolean stayOpen) {
    ClockShape clock = clock();
    long setup = dataSetup(clock);
    long selectSetup = timing.of(Span.SELECT_SETUP);
    long rise = untilFirstLatch();
    if (!open) {
      wave.set(
          timing.isOverridden(Span.SELECT_SETUP) ? rise - selectSetup : 0,
          selectLines.getAsInt(),
          false);
    }
    for (int i = count - 1; i >= 0; i--, rise += clock.period()) {
      boolean bit = (bits >> i & 1) != 0;
      long fall = rise - clock.low();
      wave.set(fall, Lines.SCL, false);
      wave.set(rise - setup, Lines.SDI, bit);
      if (bus == Bus.SPI) {
        wave.sample(Math.min(rise, fall + timing.or(Span.ACCESS, rise)), Lines.SDO);
      }
      wave.set(rise, Lines.SCL, true);
      if (timing.isOverridden(Span.DATA_HOLD)
          && timing.of(Span.DATA_HOLD) < clock.period() - setup) {
        wave.set(rise + timing.of(Span.DATA_HOLD), Lines.SDI, !bit);
      }
    }
    long lastRise = rise - clock.period();
    if (bus == Bus.SPI4) {
      registerSelect(data, lastRise);
    }
    open = stayOpen;
    long end = lastRise + clock.high();
    if (!stayOpen) {
      long deselect = lastRise + timing.of(Span.SELECT_HOLD);
      wave.set(deselect, selectLines.getAsInt(), true);
      end = Math.max(end, deselect) + clock.high();
    }
    return wave.play(end);
  }

  private ClockShape clock() {
    return ClockShape.of(timing, timing.of(Span.DATA_SETUP) + timing.of(Span.DATA_HOLD), 0);
  }

  /** SDI changes as SCL falls, or as near to that as its own setup and hold times allow. */
  private long dataSetup(ClockShape clock) {
    long least = timing.of(Span.DATA_SETUP);
    long most = clock.period() - timing.of(Span.DATA_HOLD);
    long usual = least > most ? clock.low() : Math.max(least, Math.min(most, clock.low()));
    return timing.or(Span.DATA_SETUP, usual);
  }

  private void registerSelect(boolean data, long eighthClock) {
    boolean late = timing.isOverridden(Span.ADDRESS_SETUP);
    wave.set(0, Lines.RS, data != late);
    if (late) {
      wave.set(Math.max(0, eighthClock - timing.of(Span.ADDRESS_SETUP)), Lines.RS, data);
    }
    if (timing.isOverridden(Span.ADDRESS_HOLD)) {
      wave.set(eighthClock + timing.of(Span.ADDRESS_HOLD), Lines.RS, !data);
    }
  }
}
