package dev.comseg.bench.adapter;

import dev.comseg.bench.Pin;
import dev.comseg.bench.bus.Lines;
import java.util.Map;

/**
 * Which output of an adapter goes where.
 *
 * @param outputs the number of the output, from 0 to 7, for each pin of the display
 * @param light that of the backlight
 */
public record AdapterPins(Map<Pin, Integer> outputs, int light) {
  /** The display's {@link Lines} that an adapter drives. */
  public static final int LINES = Lines.RS | Lines.RW | Lines.E | Lines.DB_HIGH;

  /** Returns the display's {@link Lines} that are high with the outputs at some levels. */
  public int toLines(int levels) {
    int lines = 0;
    for (Map.Entry<Pin, Integer> wire : outputs.entrySet()) {
      lines |= (levels >> wire.getValue() & 1) * Lines.of(wire.getKey());
    }
    return lines;
  }

  /** Returns the outputs that are wired to some of the display's {@link Lines}. */
  public int toOutputs(int lines) {
    int levels = 0;
    for (Map.Entry<Pin, Integer> wire : outputs.entrySet()) {
      levels |= (lines & Lines.of(wire.getKey())) != 0 ? 1 << wire.getValue() : 0;
    }
    return levels;
  }
}
