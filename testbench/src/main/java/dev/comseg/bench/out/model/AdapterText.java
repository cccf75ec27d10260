package dev.comseg.bench.out.model;

import dev.comseg.bench.Pin;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.text.Units;
import java.util.ArrayList;
import java.util.List;

/**
 * An adapter in Verilog. It has no netlist, so each has its behaviour in a file named for its bus.
 */
final class AdapterText {
  private AdapterText() {}

  static String of(Plan plan, Adapter adapter) {
    AdapterPins pins = plan.adapterPins();
    List<String> toLines = new ArrayList<>();
    List<String> toOutputs = new ArrayList<>();
    for (Pin pin : Lines.pinsIn(AdapterPins.LINES)) {
      Integer output = pins.outputs().get(pin);
      if (output != null) {
        toLines.add("pins[%s] << %s".formatted(output, Lines.indexOf(pin)));
        toOutputs.add("lines[%s] << %s".formatted(Lines.indexOf(pin), output));
      }
    }
    List<String> parts = new ArrayList<>();
    parts.add(
        new ModelText("adapter/port.v")
            .with("name", adapter.name())
            .with("layout", pins.toString())
            .with("atPowerOn", "8'h" + Units.hex(adapter.atPowerOn()))
            .with("toLines", String.join(" | ", toLines))
            .with("toOutputs", String.join(" | ", toOutputs))
            .text());
    parts.add(new ModelText("adapter/" + adapter.bus().id() + ".v").text());
    if (Adapters.isI2c(adapter.bus())) {
      String address = "7'h" + Units.hex(plan.setup().i2cAddress());
      parts.add(new ModelText("adapter/i2c_target.v").with("address", address).text());
    }
    return String.join("\n", parts);
  }
}
