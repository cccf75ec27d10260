package dev.comseg.chips.oled;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The 16 COM drivers. A selected line sinks the current of its row, so it is the one at 0. */
final class CommonDriver {
  static final int COMMONS = 16;

  final Register com;

  CommonDriver(Scope scope, Signal selected, Signal load) {
    com = scope.register("com", COMMONS, (1 << COMMONS) - 1);
    scope.when(load, () -> com.set(selected.not()));
  }

  /** Returns a 1 for the COM line of one row. */
  static Signal only(Signal row) {
    return Signal.constant(1, COMMONS).shiftLeft(row);
  }

  /** Swaps COM1 with COM16, and so on. */
  static Signal mirrored(Signal lines) {
    Signal[] rest = new Signal[COMMONS - 1];
    for (int i = 1; i < COMMONS; i++) {
      rest[i - 1] = lines.bit(i);
    }
    return Signal.concat(lines.bit(0), rest);
  }
}
