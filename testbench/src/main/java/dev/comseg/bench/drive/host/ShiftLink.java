package dev.comseg.bench.drive.host;

import dev.comseg.bench.Time;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.bus.Lines;

/** The bits of a shift register, at 1 MHz. RCLK falls before a byte, and latches it as it rises. */
final class ShiftLink implements Adapter.Link {
  private static final long HALF_CLOCK = Time.ns(500);

  private final EdgeList wave;

  ShiftLink(EdgeList wave) {
    this.wave = wave;
  }

  @Override
  public void start(int address, boolean read) {
    wave.set(0, Lines.RCLK, false);
    wave.play(HALF_CLOCK);
  }

  @Override
  public void write(int value) {
    for (int bit = 7; bit >= 0; bit--) {
      wave.set(0, Lines.SCL, false);
      wave.set(0, Lines.SDI, (value >> bit & 1) != 0);
      wave.set(HALF_CLOCK, Lines.SCL, true);
      wave.play(2 * HALF_CLOCK);
    }
  }

  @Override
  public int read(boolean acknowledge) {
    throw new UnsupportedOperationException("no line comes back from a shift register");
  }

  @Override
  public void stop() {
    wave.set(0, Lines.RCLK, true);
    wave.play(HALF_CLOCK);
  }
}
