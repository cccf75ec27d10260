package dev.comseg.verilog;

import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.TwoWayPin;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Yosys, nextpnr and icepack need beside a design's Verilog, to fit it into an iCE40 HX8K. */
public final class FpgaProject {
  private static final List<String> BALLS =
      List.of(Template.load("ct256.txt").replaceAll("#.*", "").strip().split("\\s+"));

  private final VerilogDesign design;
  private final String name;
  private final String top;
  private final String lockstep;
  private final List<PackagePin> pins;

  public FpgaProject(Netlist netlist, VerilogDesign design) {
    this.design = design;
    name = design.topModule();
    top = design.newModule(name + "_fpga");
    lockstep = design.newModule(name + "_lockstep");
    pins = PackagePin.of(netlist, design, BALLS.size());
  }

  /**
   * Returns the wrapper, its constraints and the Makefile, each by its name.
   *
   * @param hertz what every clock must be able to run at
   */
  public Map<String, String> files(double hertz) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(top + ".v", Syntax.file(wrapper()));
    files.put(name + ".pcf", constraints());
    String sources =
        Stream.concat(Stream.of(top + ".v"), design.files().keySet().stream())
            .collect(Collectors.joining(" \\\n  ", "  ", ""));
    BigDecimal megahertz = BigDecimal.valueOf(hertz / 1e6).setScale(2, RoundingMode.UP);
    files.put(
        "Makefile",
        Template.load(
            "fpga.mk",
            Map.of(
                "name", name,
                "top", top,
                "lockstep", lockstep,
                "sources", sources,
                "mhz", megahertz.stripTrailingZeros().toPlainString())));
    return files;
  }

  /** Returns the file that holds the synthesised netlist to a recorded testbench. */
  public Map<String, String> lockstepFiles() {
    StringBuilder wires = new StringBuilder();
    StringBuilder comparisons = new StringBuilder();
    for (PackagePin pin : pins) {
      String given = "`RTL." + design.portName(pin.net());
      TwoWayPin pad = pin.pad();
      if (pad != null) {
        // The board drives a pad only while the chip should not, so a wrong enable gives x or z.
        String out = "`RTL." + design.portName(pad.out());
        String enable = "`RTL." + design.portName(pad.enable());
        wires.append("  " + pin.wire() + ";\n");
        for (String bit : pin.selects()) {
          wires.append(
              "  assign %s = %s ? 1'bz : %s;\n"
                  .formatted(pin.name() + bit, enable + bit, given + bit));
        }
        comparisons.append(
            comparison(pin, "(%s & %s) | (~%1$s & %s)".formatted(enable, out, given)));
      } else if (pin.isOutput()) {
        wires.append("  " + pin.wire() + ";\n");
        comparisons.append(comparison(pin, (pin.folded() ? "|" : "") + given));
      } else {
        String waking = pin.net().isOscillator() ? "waking ? wake : " : "";
        wires.append("  " + pin.wire() + " = " + waking + given + ";\n");
      }
    }
    List<String> connections = pins.stream().map(pin -> ".%s(%1$s)".formatted(pin.name())).toList();
    return Map.of(
        lockstep + ".v",
        Template.load(
            "lockstep.v",
            Map.of(
                "module", lockstep,
                "name", name,
                "wires", wires.toString(),
                "chip", Syntax.instance(top, "netlist", connections),
                "comparisons", comparisons.toString().stripTrailing())));
  }

  /** Says which ports the wrapper brings out. */
  public String summary() {
    StringBuilder text = new StringBuilder("Every pin of " + name + " has a ball of its own");
    for (PackagePin pin : pins) {
      if (pin.folded()) {
        text.append(
            ", but the %d bits of %s are ORed onto %s"
                .formatted(pin.net().width(), pin.port(), pin.name()));
      }
    }
    return text.append('.').toString();
  }

  private static String comparison(PackagePin pin, String expected) {
    return "    if (%s !== (%s)) differs(\"%1$s\");\n".formatted(pin.name(), expected);
  }

  private String wrapper() {
    List<String> ports = new ArrayList<>();
    List<String> connections = new ArrayList<>();
    StringBuilder folding = new StringBuilder();
    for (PackagePin pin : pins) {
      ports.add(
          (pin.pad() != null ? "inout  " : pin.isOutput() ? "output " : "input  ") + pin.wire());
      connections.add(".%s(%1$s)".formatted(pin.port()));
      if (pin.folded()) {
        folding.append("  wire " + Ports.Range.declaration(pin.net()) + pin.port() + ";\n");
        folding.append("  assign " + pin.name() + " = |" + pin.port() + ";\n");
      }
    }
    String comment =
        "%s on an FPGA. %s What is analog in the chip, such as its oscillator and the drive levels of COM and SEG, is left to the board."
            .formatted(name, summary());
    return Syntax.module(
        comment,
        top,
        ports,
        List.of(folding.toString(), Syntax.instance(name, "chip", connections)));
  }

  private String constraints() {
    StringBuilder text =
        new StringBuilder(
            """
            # Balls of the CT256 package: the oscillator on a global clock input, the rest in order.
            # Change them to suit your board.
            """);
    Iterator<String> balls = BALLS.iterator();
    pins.stream()
        .sorted(Comparator.comparing(pin -> !pin.net().isOscillator()))
        .forEach(
            pin ->
                pin.selects()
                    .forEach(
                        bit ->
                            text.append("set_io " + pin.name() + bit + " " + balls.next() + "\n")));
    return text.toString();
  }
}
