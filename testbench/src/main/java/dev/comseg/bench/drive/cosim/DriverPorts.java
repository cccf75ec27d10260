package dev.comseg.bench.drive.cosim;

import dev.comseg.bench.Pin;
import dev.comseg.bench.text.Names;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.TwoWayPin;
import dev.comseg.waves.read.Capture.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bits of a driver's ports that could be wired to a display. */
final class DriverPorts {
  /** A wider port is no part of any bus, and only its low bits are offered. */
  private static final int WIDEST = 32;

  /**
   * One bit. An output has no {@code in}, and no {@code enable} either; an input has no {@code
   * out}; a two-way pin has all three, with an enable for each bit or one for all.
   */
  record Line(
      Channel channel, int bit, @Nullable Net out, @Nullable Net enable, @Nullable Net in) {}

  private DriverPorts() {}

  static List<Line> linesOf(Netlist netlist) {
    List<Line> lines = new ArrayList<>();
    List<Net> plain = new ArrayList<>(netlist.nets());
    for (TwoWayPin pin : twoWayPinsOf(netlist)) {
      add(lines, pin.name(), pin.in(), pin.out(), pin.enable(), pin.in());
      plain.removeAll(List.of(pin.in(), pin.out(), pin.enable()));
    }
    for (Net net : plain) {
      if (net.scope().equals(netlist.name()) && net.port() == Net.Port.OUT) {
        add(lines, net.name(), net, net, null, null);
      } else if (net.kind() == Net.Kind.INPUT && isSerialAnswer(net)) {
        add(lines, net.name(), net, null, null, net);
      }
    }
    return lines;
  }

  /** Also takes the three ports of a core that leaves the pad to its user: db_i, db_o and db_oe. */
  static List<TwoWayPin> twoWayPinsOf(Netlist netlist) {
    List<TwoWayPin> pins = new ArrayList<>(netlist.twoWayPins());
    Map<String, Net> ports = new HashMap<>();
    for (Net net : netlist.nets()) {
      if (net.scope().equals(netlist.name()) && net.port() != Net.Port.NONE) {
        ports.put(net.name(), net);
      }
    }
    for (Net enable : netlist.nets()) {
      if (ports.get(enable.name()) == enable && enable.name().endsWith("_oe")) {
        String name = enable.name().substring(0, enable.name().length() - "_oe".length());
        Net in = ports.getOrDefault(name + "_in", ports.get(name + "_i"));
        Net out = ports.getOrDefault(name + "_out", ports.get(name + "_o"));
        if (in != null
            && out != null
            && in.kind() == Net.Kind.INPUT
            && in.width() == out.width()
            && pins.stream().noneMatch(pin -> pin.enable() == enable)) {
          pins.add(new TwoWayPin(name, in, out, enable));
        }
      }
    }
    return pins;
  }

  private static boolean isSerialAnswer(Net input) {
    String lastWord = input.name().substring(input.name().lastIndexOf('_') + 1);
    return input.width() == 1 && Names.pinCalled(lastWord).equals(Optional.of(Pin.SDO));
  }

  private static void add(
      List<Line> lines,
      String name,
      Net port,
      @Nullable Net out,
      @Nullable Net enable,
      @Nullable Net in) {
    for (int bit = 0; bit < Math.min(port.width(), WIDEST); bit++) {
      int index = port.width() == 1 ? -1 : Math.max(0, port.lowestIndex()) + bit;
      lines.add(new Line(new Channel("", name, index), bit, out, enable, in));
    }
  }
}
