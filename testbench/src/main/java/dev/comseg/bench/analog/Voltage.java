package dev.comseg.bench.analog;

import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** A real signal for the waveforms. */
public record Voltage(String path, DoubleSupplier volts, Kind kind) {
  /** Where on the board it is. */
  public enum Kind {
    SUPPLY,
    BIAS,
    /** A COM or SEG pin, which jumps between levels and is traced only on request. */
    DRIVER
  }

  /** Returns a voltage for each pin of a vector: board.master.com gives board.master.volts.com1. */
  public static List<Voltage> ofPins(Probe pins, DoubleSupplier atOne, DoubleSupplier atZero) {
    int dot = pins.path().lastIndexOf('.');
    String stem = pins.path().substring(0, dot) + ".volts" + pins.path().substring(dot);
    List<Voltage> voltages = new ArrayList<>();
    for (int i = 0; i < pins.width(); i++) {
      int word = i / Long.SIZE;
      long bit = 1L << (i % Long.SIZE);
      voltages.add(
          new Voltage(
              pins.width() == 1 ? stem : stem + (i + 1),
              () -> ((pins.word(word) & bit) != 0 ? atOne : atZero).getAsDouble(),
              Kind.DRIVER));
    }
    return voltages;
  }
}
