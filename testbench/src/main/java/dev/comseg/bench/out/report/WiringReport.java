package dev.comseg.bench.out.report;

import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.run.Connections;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** The part of a report that says what drove each pin. A script's has none. */
final class WiringReport {
  private WiringReport() {}

  static String text(Connections wiring, Setup setup) {
    if (wiring.pins().isEmpty()) {
      return "";
    }
    List<String> pairs = new ArrayList<>();
    wiring.pins().forEach((pin, source) -> pairs.add(pin + "=" + BadInputException.escape(source)));
    StringBuilder text = new StringBuilder(wiring.inferred() ? "Wiring, inferred: " : "Wiring: ");
    text.append(String.join(",", pairs));
    if (Adapters.isI2c(setup.bus())) {
      text.append("; address ").append(Units.hex(setup.i2cAddress()));
    }
    Plan plan = Plan.of(setup);
    plan.adapter()
        .ifPresent(
            adapter -> text.append("; " + adapter.name() + " outputs " + plan.adapterPins()));
    wiring.remarks().forEach(remark -> text.append("\n  ").append(remark));
    return text.append('\n').toString();
  }

  static void json(Json json, Connections wiring, Setup setup) {
    if (wiring.pins().isEmpty()) {
      return;
    }
    json.object("wiring", fields -> wiring.pins().forEach(fields::text))
        .flag("wiring_is_inferred", wiring.inferred())
        .texts("wiring_remarks", wiring.remarks());
    if (Adapters.isI2c(setup.bus())) {
      json.text("i2c_address", Units.hex(setup.i2cAddress()));
    }
    Plan plan = Plan.of(setup);
    if (plan.adapter().isPresent()) {
      AdapterPins pins = plan.adapterPins();
      json.text("adapter_pins", pins.toString());
    }
  }
}
