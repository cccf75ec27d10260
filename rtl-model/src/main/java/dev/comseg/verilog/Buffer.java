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
    RISE("rise", "rising_clock_buffer", "clock_buffer.v", "1'b1"),
    FALL("fall", "falling_clock_buffer", "clock_buffer.v", "1'b0"),
    RESET("buffered", "reset_buffer", "reset_buffer.v", "1'b1");

    /** Tells the buffer's output from its input, where a module has both. */
    final String suffix;

    final String cell;
    private final String template;
    private final String activeLevel;

    Role(String suffix, String cell, String template, String activeLevel) {
      this.suffix = suffix;
      this.cell = cell;
      this.template = template;
      this.activeLevel = activeLevel;
    }

    String moduleText(String module) {
      return Template.load(template, Map.of("module", module, "active", activeLevel));
    }
  }
}
