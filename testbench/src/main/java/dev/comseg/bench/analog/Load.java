package dev.comseg.bench.analog;

import dev.comseg.sim.Probe;
import java.util.List;
import java.util.function.DoubleSupplier;

/** What a supply feeds: the drivers of one controller's chain, and their part of the panel. */
public interface Load {
  /** Returns the supply's pin. */
  String pin();

  /** Returns the signals on which its current and its pins' voltages depend. */
  List<Probe> inputs();

  double amps(double volts);

  /** Returns how much of its full drive a lit dot gets, from 0 to 1, in a frame of some lines. */
  double drive(double volts, int lines);

  /** Returns the supply's own voltages, under a scope, and those of the COM and SEG pins. */
  List<Voltage> voltages(String scope, DoubleSupplier supply);
}
