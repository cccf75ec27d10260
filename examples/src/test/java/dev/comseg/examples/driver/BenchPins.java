package dev.comseg.examples.driver;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Time;

/** Wires the driver to the simulated chip. */
record BenchPins(Bench bench) implements DisplayPins {
  @Override
  public void rs(boolean high) {
    bench.set(Pin.RS, high);
  }

  @Override
  public void rw(boolean high) {
    bench.set(Pin.RW, high);
  }

  @Override
  public void e(boolean high) {
    bench.set(Pin.E, high);
  }

  @Override
  public void driveData(int nibble) {
    bench.setData(nibble << 4);
  }

  @Override
  public void releaseData() {
    bench.releaseData();
  }

  @Override
  public int readData() {
    return bench.getData() >> 4;
  }

  @Override
  public void delayNanos(long nanoseconds) {
    bench.pass(Time.ns((double) nanoseconds));
  }
}
