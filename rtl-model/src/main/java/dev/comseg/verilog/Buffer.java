package dev.comseg.verilog;

import dev.comseg.netlist.Net;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cell between a net and the always blocks that it triggers. Its Verilog says what for. A
 * reset's also takes the power-on pulse.
 */
record Buffer(Net source, Role role, @Nullable Net powerOn) {
  List<Net> inputs() {
    return powerOn == null ? List.of(source) : List.of(source, powerOn);
  }

  /** What the net is used as. */
  enum Role {
    RISE("rise", "rising_clock_buffer", "clock_buffer.v"),
    FALL("fall", "falling_clock_buffer", "clock_buffer.v"),
    RESET("buffered", "reset_buffer", "reset_buffer.v");

    /** Tells the buffer's output from its input, where a module has both. */
    final String suffix;

    final String cell;
    private final String template;

    Role(String suffix, String cell, String template) {
      this.suffix = suffix;
      this.cell = cell;
      this.template = template;
    }

    /** Takes the name of the top block's instance of the power-on reset cell. */
    String moduleText(String module, String powerOnCell) {
      return Template.load(template, Map.of("module", module, "cell", powerOnCell));
    }
  }
}
