package dev.comseg.verilog;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.TwoWayPin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A port of a design, as it leaves the FPGA.
 *
 * @param net the port; for a two-way pin, its input
 * @param pad null unless the pin is two-way
 * @param folded the package has no room for all the bits, so one ball carries their OR
 */
record PackagePin(String port, Net net, @Nullable TwoWayPin pad, boolean folded) {
  /** Returns every port. Until they fit, the last of the widest outputs is folded. */
  static List<PackagePin> of(Netlist netlist, VerilogDesign design, int balls) {
    List<PackagePin> pins = new ArrayList<>();
    for (Net net : design.ports()) {
      TwoWayPin pad =
          netlist.twoWayPins().stream()
              .filter(each -> List.of(each.in(), each.out(), each.enable()).contains(net))
              .findFirst()
              .orElse(null);
      if (pad == null) {
        pins.add(new PackagePin(design.portName(net), net, null, false));
      } else if (pad.in() == net) {
        pins.add(new PackagePin(Identifiers.legal(pad.name()), net, pad, false));
      }
    }
    while (pins.stream().mapToInt(PackagePin::width).sum() > balls) {
      PackagePin widest =
          pins.stream()
              .filter(pin -> pin.isOutput() && pin.width() > 1)
              .reduce((a, b) -> b.width() >= a.width() ? b : a)
              .orElseThrow(
                  () -> new IllegalArgumentException(netlist.name() + " has too many inputs"));
      pins.set(pins.indexOf(widest), new PackagePin(widest.port, widest.net, null, true));
    }
    return pins;
  }

  String name() {
    return folded ? port + "_any" : port;
  }

  int width() {
    return folded ? 1 : net.width();
  }

  boolean isOutput() {
    return net.port() == Net.Port.OUT;
  }

  /** Returns the declaration, from {@code wire} on. */
  String wire() {
    return "wire " + (folded ? "" : Ports.Range.declaration(net)) + name();
  }

  /** Returns what selects each bit: nothing for a pin of one. */
  List<String> selects() {
    return width() == 1
        ? List.of("")
        : IntStream.range(0, width()).mapToObj(i -> "[" + i + "]").toList();
  }
}
