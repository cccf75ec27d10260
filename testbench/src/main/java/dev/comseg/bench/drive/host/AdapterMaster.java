package dev.comseg.bench.drive.host;

import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.bus.Lines;

/** Makes the strobes of a 4-bit 6800 bus by writing to the outputs of an adapter. */
final class AdapterMaster extends StrobingMaster {
  private final Adapter.Driver driver;
  private final AdapterPins pins;

  AdapterMaster(Adapter.Driver driver, AdapterPins pins) {
    super(/* fourBit= */ true);
    this.driver = driver;
    this.pins = pins;
  }

  @Override
  void writeStrobe(boolean data, int levels, long within) {
    int lines = (levels & Lines.DB_HIGH) | (data ? Lines.RS : 0);
    driver.write(outputs(lines), outputs(lines | Lines.E), outputs(lines));
  }

  @Override
  int readStrobe(boolean data) {
    if (pins.toOutputs(Lines.RW) == 0) {
      throw new IllegalArgumentException(
          "this adapter has RW tied low, so nothing can be read; wait instead, or use another bus");
    }
    int lines = Lines.DB_HIGH | Lines.RW | (data ? Lines.RS : 0);
    driver.write(outputs(lines), outputs(lines | Lines.E));
    int levels = pins.toLines(driver.read());
    driver.write(outputs(lines));
    return levels & Lines.DB_HIGH;
  }

  private int outputs(int lines) {
    return pins.toOutputs(lines) | pins.lit();
  }
}
