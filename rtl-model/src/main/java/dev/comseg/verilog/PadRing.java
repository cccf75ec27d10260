package dev.comseg.verilog;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.TwoWayPin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Prints the top module, which turns the three signals of each pad into a two-way pin. */
final class PadRing {
  private PadRing() {}

  static String print(Netlist netlist, String module, VerilogDesign design) {
    Names names = Names.inModule();
    List<String> connections = new ArrayList<>();
    for (Net net : design.ports()) {
      String name = names.claim(design.portName(net));
      connections.add("." + name + "(" + name + ")");
    }
    List<String> padPins = new ArrayList<>();
    List<String> body = new ArrayList<>();
    Set<Net> ofPads = new HashSet<>();
    for (TwoWayPin pad : netlist.twoWayPins()) {
      if (pad.in().kind() == Net.Kind.INPUT) {
        String pin = names.claim(pad.name());
        padPins.add("inout  wire " + Ports.Range.declaration(pad.in()) + pin);
        body.add(drivers(pad, pin, design));
        ofPads.addAll(List.of(pad.in(), pad.out(), pad.enable()));
      }
    }
    List<String> pins = new ArrayList<>();
    for (Net net : design.ports()) {
      if (!ofPads.contains(net)) {
        String direction = net.port() == Net.Port.IN ? "input  wire " : "output wire ";
        pins.add(direction + Ports.Range.declaration(net) + design.portName(net));
      }
    }
    pins.addAll(padPins);
    body.add(Syntax.instance(design.coreModule(), names.claim("core"), connections));
    String comment =
        "The pins of " + netlist.name() + ". All its logic is in " + design.coreModule() + ".";
    return Syntax.module(comment, module, pins, body);
  }

  private static String drivers(TwoWayPin pad, String pin, VerilogDesign design) {
    String wire = "  wire " + Ports.Range.declaration(pad.in());
    String out = design.portName(pad.out());
    String enable = design.portName(pad.enable());
    StringBuilder text = new StringBuilder();
    text.append(wire + design.portName(pad.in()) + " = " + pin + ";\n");
    text.append(wire + out + ", " + enable + ";\n");
    for (int i = pad.in().width() - 1; i >= 0; i--) {
      String bit = pad.in().width() == 1 ? "" : "[" + i + "]";
      text.append(
          "  assign " + pin + bit + " = " + enable + bit + " ? " + out + bit + " : 1'bz;\n");
    }
    return text.toString();
  }
}
