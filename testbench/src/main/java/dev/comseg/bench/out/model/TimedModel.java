package dev.comseg.bench.out.model;

import static java.util.stream.Collectors.joining;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.BoardDesign;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.board.RomFile;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Netlist;
import dev.comseg.verilog.VerilogDesign;
import java.util.ArrayList;
import java.util.List;

/**
 * A board as one Verilog file: its netlist, and around it the oscillator, the pads, the timing
 * checks and the glass, all with the numbers of the profile that the Java checks use.
 */
public final class TimedModel {
  private final Plan plan;
  private final ModelPins pins;

  /**
   * Plans a board's model.
   *
   * @throws IllegalArgumentException if the board cannot be built, or cannot be modelled
   */
  public TimedModel(Setup setup) {
    plan = Plan.of(setup);
    pins = new ModelPins(plan);
    if (setup.analog()) {
      throw new IllegalArgumentException(
          "the timed model has an ideal supply, and solves no circuit; leave out --analog");
    }
  }

  public String module() {
    return plan.setup().chip().id() + "_model";
  }

  /** Returns a line of Verilog that makes an instance, on nets named as its ports are. */
  public String instance() {
    String connections =
        pins.names().stream().map(port -> "." + port + "(" + port + ")").collect(joining(", "));
    return module() + " #(.POWERED_MS(0)) lcd (" + connections + ");";
  }

  /** Returns the file. */
  public String text() {
    Datasheet chip = plan.datasheet();
    CharacterRom font = RomFile.of(plan.setup());
    // Every other module's name begins with this, so none is one that a user would choose.
    String prefix = "comseg_" + module();
    Netlist netlist = Internals.netlistOf(new BoardDesign(plan, font).named(prefix));
    StandIn standIn = new StandIn(plan, netlist);
    TestPoints points = new TestPoints(netlist);
    ExecutionTable executions = new ExecutionTable(plan.profile());
    ModeTables modes = new ModeTables(plan, standIn, points, executions);

    String readiness =
        new ModelText("readiness.v")
            .with("chip", chip.name())
            .with("hasBusyFlag", !chip.has(Trait.NO_BUSY_FLAG))
            .with("slowSupply", chip.has(Trait.SLOW_SUPPLY))
            .with("executions", executions.functions())
            .text();
    String checks = String.join("\n", pins.pads(standIn.controllers, points), busSide(), readiness);
    String glass =
        GlassText.of(plan, standIn.simulation, points)
            .with("whyDark", modes.whyDark())
            .with("noGlyph", GlyphTable.literal(GlyphTable.NO_GLYPH))
            .with("glyphs", GlyphTable.of(font, chip))
            .text();
    String messages =
        new ModelText("messages.v")
            .with(
                "limits", LimitTasks.calledBy(checks, plan.limits()) + LimitTasks.ofTheModule(plan))
            .text();

    // Only now are all the test points known.
    VerilogDesign rtl = points.design();
    String board =
        pins.describe(new ModelText("board.v"))
            .with("chips", standIn.controllers.size())
            .with("testPoints", points.declarations())
            .with("instance", points.instanceOf(rtl))
            .with("modes", modes.wires())
            .with("powerOn", ModelText.time(plan.limits().time(Span.POWER_ON)))
            .with("fosc", plan.setup().fosc())
            .with("nominalFosc", chip.nominalHertz())
            .text();
    List<String> parts = List.of(board, messages, checks, connector(), glass);
    return new ModelText("model.v")
        .with("title", title())
        .with("module", module())
        .with("example", instance())
        .with("ports", pins.ports())
        .with("parts", parts.stream().map(String::stripTrailing).collect(joining("\n\n")))
        .with("rtl", String.join("\n", rtl.files().values()))
        .text();
  }

  /** Says which board it is. */
  public String title() {
    Setup setup = plan.setup();
    return "%s, %s panel, %s bus, %s V, %s"
        .formatted(
            plan.datasheet().name(),
            setup.panel(),
            setup.bus().id(),
            Units.number(setup.vdd()),
            Units.hertz((double) setup.fosc()));
  }

  /** Returns what listens to the microprocessor's bus, and what measures the chip's. */
  private String busSide() {
    Bus bus = plan.setup().bus();
    List<String> parts = new ArrayList<>();
    if (Adapters.isI2c(bus)) {
      parts.add(new ModelText("i2c_follower.v").text());
    }
    plan.adapter().ifPresent(adapter -> parts.add(AdapterText.of(plan, adapter)));
    String timing =
        Lines.isParallel(bus) ? "parallel.v" : Lines.isSerial(bus) ? "serial.v" : "i2c.v";
    parts.add(new ModelText(timing).text());
    return String.join("\n", parts);
  }

  private String connector() {
    String i2c =
        Adapters.isI2c(plan.setup().bus()) ? "      follow_i2c(host ^ lines, lines);\n" : "";
    String adapter =
        plan.adapter().isPresent() ? "      follow_adapter(host ^ lines, lines);\n" : "";
    return new ModelText("connector.v")
        .with("follow", i2c + adapter)
        .with("lineNames", pins.lineNames())
        .text();
  }
}
