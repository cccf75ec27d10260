package dev.comseg.bench.out.trace;

import dev.comseg.bench.Time;
import dev.comseg.bench.analog.Voltage;
import dev.comseg.bench.analog.Voltage.Kind;
import dev.comseg.bench.board.Rail;
import dev.comseg.waves.write.VcdWriter;
import java.util.List;

/**
 * Writes the voltages of one supply as reals, to the millivolt.
 *
 * <p>A viewer joins points with straight lines and drops those that repeat a value, so a flat curve
 * would lean towards its next change. Every other point is raised by a microvolt to keep it.
 */
final class VoltageTraces {
  /** The bias levels are flat nearly always, so they keep a point only this often. */
  private static final long BIAS_INTERVAL = Time.ms(1);

  private final VcdWriter vcd;
  private final Rail rail;
  private final List<Voltage> voltages;
  private final int[] ids;
  private long points;

  VoltageTraces(VcdWriter vcd, Rail rail, List<String> globs) {
    this.vcd = vcd;
    this.rail = rail;
    voltages =
        rail.voltages().stream()
            .filter(real -> real.kind() != Kind.DRIVER || Signals.anyMatches(globs, real.path()))
            .toList();
    ids = voltages.stream().mapToInt(voltage -> vcd.real(voltage.path())).toArray();
  }

  Rail rail() {
    return rail;
  }

  List<Voltage> voltages() {
    return voltages;
  }

  void write(long now) {
    for (int i = 0; i < ids.length; i++) {
      Voltage voltage = voltages.get(i);
      long microvolt =
          switch (voltage.kind()) {
            case SUPPLY -> points++ % 2;
            case BIAS -> now / BIAS_INTERVAL % 2;
            case DRIVER -> 0;
          };
      long millivolts = Math.round(voltage.volts().getAsDouble() * 1e3);
      vcd.changeReal(ids[i], (double) (1_000 * millivolts + microvolt) / 1e6);
    }
  }
}
