package dev.comseg.verilog;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.TwoWayPin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Prints the top module, which turns the three signals of each pad into a two-way pin. */
final class PadRing {
  private final Netlist netlist;
  private final List<Net> ports;
  private final Function<Net, String> portName;

  /** Takes the ports of the core, and what it calls them. */
  PadRing(Netlist netlist, List<Net> ports, Function<Net, String> portName) {
    this.netlist = netlist;
    this.ports = ports;
    this.portName = portName;
  }

  String print(String module, String core) {
    Identifiers names = Identifiers.inModule();
    List<String> connections = new ArrayList<>();
    for (Net net : ports) {
      String name = names.claim(portName.apply(net));
      connections.add("." + name + "(" + name + ")");
    }
    List<String> padPins = new ArrayList<>();
    List<String> body = new ArrayList<>();
    Set<Net> ofPads = new HashSet<>();
    for (TwoWayPin pad : netlist.twoWayPins()) {
      if (pad.in().kind() == Net.Kind.INPUT) {
        String pin = names.claim(pad.name());
        padPins.add("inout  wire " + Ports.Range.declaration(pad.in()) + pin);
        body.add(drivers(pad, pin));
        ofPads.addAll(List.of(pad.in(), pad.out(), pad.enable()));
      }
    }
    List<String> pins = new ArrayList<>();
    for (Net net : ports) {
      if (!ofPads.contains(net)) {
        String direction = net.port() == Net.Port.IN ? "input  wire " : "output wire ";
        pins.add(direction + Ports.Range.declaration(net) + portName.apply(net));
      }
    }
    pins.addAll(padPins);
    body.add(Syntax.instance(core, names.claim("core"), connections));
    String comment = "The pins of " + netlist.name() + ". All its logic is in " + core + ".";
    return Syntax.module(comment, module, pins, body);
  }

  private String drivers(TwoWayPin pad, String pin) {
    String wire = "  wire " + Ports.Range.declaration(pad.in());
    String out = portName.apply(pad.out());
    String enable = portName.apply(pad.enable());
    StringBuilder text = new StringBuilder();
    text.append(wire + portName.apply(pad.in()) + " = " + pin + ";\n");
    text.append(wire + out + ", " + enable + ";\n");
    for (int i = pad.in().width() - 1; i >= 0; i--) {
      String bit = pad.in().width() == 1 ? "" : "[" + i + "]";
      text.append(
          "  assign " + pin + bit + " = " + enable + bit + " ? " + out + bit + " : 1'bz;\n");
    }
    return text.toString();
  }
}
