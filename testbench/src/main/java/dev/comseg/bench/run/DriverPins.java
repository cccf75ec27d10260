package dev.comseg.bench.run;

import java.util.List;

/** The pins of a processor that drives the board, for waveforms. Pin i is bit i of each mask. */
public interface DriverPins {
  /** Returns their paths, such as {@code avr.pb4}. */
  List<String> paths();

  int levels();

  int floating();

  /** Calls a listener after each change that the processor makes, with the board at its time. */
  void onChange(Runnable listener);
}
