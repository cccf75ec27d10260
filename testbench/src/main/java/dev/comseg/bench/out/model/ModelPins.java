package dev.comseg.bench.out.model;

import static java.util.stream.Collectors.joining;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.spec.Span;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.List;

/** The model's ports, and the pads through which the chips answer on them. */
final class ModelPins {
  private static final int SDO_IN_DB = 6;

  private final Plan plan;
  private final Bus bus;
  private final int atChip;
  private final int selects;

  /** The lines on the microprocessor's side, without chip select and reset. */
  private final int atHost;

  /** The lines that are ports. */
  private final int bonded;

  private final int pulledUp;

  /** The ports E1 and E2 stand for E and the two selects. */
  private final boolean twoEnables;

  ModelPins(Plan plan) {
    this.plan = plan;
    bus = plan.setup().bus();
    atChip = Lines.atChip(bus);
    atHost = Adapters.atHost(bus);
    boolean two = plan.chipset().hasTwoControllers();
    twoEnables = two && Lines.isParallel(bus) && plan.datasheet().has(Trait.NO_CHIP_SELECT);
    selects = two ? Lines.CSB | Lines.CS2 : Lines.CSB;
    bonded = atHost | (two || Lines.isSerial(bus) ? selects : 0);
    pulledUp = atHost & (Adapters.isI2c(bus) ? atHost : plan.profile().pulledUp(bus));
  }

  /** Returns the ports' names, in their order. */
  List<String> names() {
    if (twoEnables) {
      return List.of("rs", "rw", "e1", "e2", "db");
    }
    List<String> names = new ArrayList<>();
    Lines.pinsIn(atHost & ~Lines.DB).forEach(pin -> names.add(ModelText.identifier(pin)));
    if ((atHost & Lines.DB) != 0) {
      names.add("db");
    }
    Lines.pinsIn(bonded & selects).forEach(pin -> names.add(ModelText.identifier(pin)));
    return names;
  }

  String ports() {
    return names().stream().map(name -> "  " + declared(name)).collect(joining(",\n"));
  }

  /** Fills in what the board's text needs to know of the lines. */
  ModelText describe(ModelText board) {
    StringBuilder masks = new StringBuilder(mask("DB", Lines.DB));
    for (Pin pin : Lines.pinsIn(~Lines.DB)) {
      masks.append(mask(pin.name(), Lines.of(pin)));
    }
    masks.append(
        "  // The lines that reach the chip; that the microprocessor has; that an adapter drives.\n");
    masks.append(mask("AT_CHIP", atChip)).append(mask("AT_HOST", atHost));
    masks.append(mask("ADAPTER_LINES", plan.adapter().isPresent() ? AdapterPins.LINES : 0));
    masks.append("  // Those that select a chip; that read 1 when open; that rest at 1.\n");
    masks.append(mask("SELECTS", selects));
    masks.append(mask("PULLED_UP", pulledUp)).append(mask("IDLE", Lines.idle(bus)));

    int reset = plan.datasheet().has(Trait.NO_RESET_PIN) ? 0 : Lines.RESETB;
    int unbonded = (reset | selects) & ~bonded;
    StringBuilder variables = new StringBuilder();
    if (unbonded != 0) {
      variables.append("  // Pins that are no port. A testbench may assign them.\n");
    }
    for (Pin pin : Lines.pinsIn(unbonded)) {
      variables.append("  reg %s = %s;\n".formatted(ModelText.identifier(pin), atRest(pin)));
    }
    if (twoEnables) {
      variables.append(new ModelText("two_enables.v").text());
    }
    List<String> outside = new ArrayList<>();
    for (Pin pin : Pin.values()) {
      boolean heard = ((bonded | unbonded) & ~Lines.SDO & Lines.of(pin)) != 0;
      outside.add(heard ? netOf(pin) : atRest(pin));
    }
    return board
        .with(
            "fromAdapter",
            plan.adapter().map(part -> plan.adapterPins().toLines(part.atPowerOn())).orElse(0))
        .with("lines", Lines.COUNT)
        .with("masks", masks.toString().stripTrailing())
        .with("unbonded", variables)
        .with("outside", ModelText.fields(outside));
  }

  /** Returns the items of a case statement that writes the name of a line. */
  String lineNames() {
    return Lines.pinsIn(atHost).stream()
        .map(pin -> "          'h%x: $write(\"%s\");\n".formatted(Lines.of(pin), pin))
        .collect(joining());
  }

  String pads(List<Controller> chips, TestPoints points) {
    StringBuilder asLines = new StringBuilder();
    for (String end : List.of("first", "last")) {
      Controller chip = chips.get(end.equals("first") ? 0 : chips.size() - 1);
      asLines.append(asLines(end + "_out", chip.bus().answer(), points));
      asLines.append(asLines(end + "_oe", chip.bus().answering(), points));
    }
    return new ModelText("pads.v")
        .with("accessTime", ModelText.time(plan.limits().time(Span.ACCESS)))
        .with("outputHold", ModelText.time(plan.limits().outputHold()))
        .with("asLines", asLines.toString().stripTrailing())
        .with("drivers", drivers())
        .text();
  }

  private String asLines(String name, Probe pad, TestPoints points) {
    String wire = points.wireOf(pad);
    String value =
        switch (bus) {
          case I2C -> wire + " ? SDA : 0";
          case SPI -> wire + "[" + SDO_IN_DB + "] ? SDO : 0";
          default -> wire + " & DB & AT_CHIP";
        };
    return "  wire [LINES-1:0] " + name + " = " + value + ";\n";
  }

  private String drivers() {
    StringBuilder firm = new StringBuilder();
    StringBuilder weak = new StringBuilder();
    for (Pin pin : Lines.pinsIn(atHost & (Lines.DB | Lines.SDO | Lines.SDA))) {
      String net = netOf(pin);
      int line = Lines.indexOf(pin);
      firm.append("  assign %s = firm[%s] ? pad[%s] : 1'bz;\n".formatted(net, line, line));
      if ((pulledUp & Lines.of(pin)) != 0) {
        firm.append("  pullup (").append(net).append(");\n");
      }
      if (pin != Pin.SDA) {
        weak.append(
            "  assign (pull0, pull1) %s = driven[%s] && !settled ? 1'bx : 1'bz;\n"
                .formatted(net, line));
      }
    }
    return weak.isEmpty() ? firm.toString() : firm + "`ifndef VERILATOR\n" + weak + "`endif\n";
  }

  private static String declared(String port) {
    return switch (port) {
      case "db" -> "inout  wire [7:0] db";
      case "sda" -> "inout  wire sda";
      case "sdo" -> "output wire sdo";
      default -> "input  wire " + port;
    };
  }

  private static String netOf(Pin pin) {
    boolean data = (Lines.of(pin) & Lines.DB) != 0;
    return data ? "db[" + Lines.indexOf(pin) + "]" : ModelText.identifier(pin);
  }

  private String atRest(Pin pin) {
    return (Lines.idle(bus) & Lines.of(pin)) != 0 ? "1'b1" : "1'b0";
  }

  private static String mask(String name, int lines) {
    return "  localparam [LINES-1:0] %s = 'h%x;\n".formatted(name, lines);
  }
}
