package dev.comseg.bench.spec;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Panel;
import java.util.function.Function;

/**
 * The values of a board that a profile may depend on.
 *
 * @param v16 an outside supply for the panel, or 0
 * @param parameters gives each board parameter, as set or by default
 */
public record BoardSpec(
    Straps straps,
    Panel panel,
    long fosc,
    double vdd,
    double v16,
    Function<BoardParameter, Double> parameters) {
  public Bus bus() {
    return straps.bus();
  }

  public double get(BoardParameter parameter) {
    return parameters.apply(parameter);
  }
}
