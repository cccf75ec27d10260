package dev.comseg.bench.drive.firmware;

import dev.comseg.avr.peripheral.Externals;

/** What is around the processor in every run: the voltages that the user has put on its pins. */
abstract class Breadboard implements Externals {
  private final InputVoltages inputs;
  private final int set;
  private final int high;

  Breadboard(InputVoltages inputs, double vdd) {
    this.inputs = inputs;
    set = inputs.pins();
    high = inputs.above(vdd / 2);
  }

  @Override
  public final double volts(int channel, double own) {
    return inputs.onChannel(channel, own);
  }

  final int withInputs(int levels) {
    return (levels & ~set) | high;
  }

  final int inputPins() {
    return set;
  }
}
