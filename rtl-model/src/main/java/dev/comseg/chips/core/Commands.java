package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** One decoded wire for each row of an instruction table, named after the row. */
public final class Commands<I extends Enum<I> & Instruction> {
  private final Map<I, Signal> wires = new HashMap<>();
  private final Scope decoder;
  private final Signal code;

  /** Decodes the rows while {@code enable} is 1. */
  public Commands(Scope decoder, List<I> rows, Signal enable, Signal code) {
    this.decoder = decoder;
    this.code = code;
    add(rows, enable);
  }

  /** Decodes further rows, which apply in another mode. */
  public void add(List<I> rows, Signal enable) {
    for (I row : rows) {
      String name = row.name().toLowerCase(Locale.ROOT);
      wires.put(row, decoder.wire(name, enable.and(row.pattern().matches(code))));
    }
  }

  /** Returns 1 while this edge executes the instruction. */
  public Signal is(I row) {
    return Objects.requireNonNull(wires.get(row));
  }

  public Signal field(I row, char letter) {
    return row.pattern().field(code, letter);
  }

  /** Makes an instruction copy its fields into registers of a scope, one letter for each. */
  public void load(Scope scope, I row, String letters, Register... registers) {
    scope.when(
        is(row),
        () -> {
          for (int i = 0; i < registers.length; i++) {
            registers[i].set(field(row, letters.charAt(i)));
          }
        });
  }
}
