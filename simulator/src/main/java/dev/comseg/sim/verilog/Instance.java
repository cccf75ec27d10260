package dev.comseg.sim.verilog;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import dev.comseg.sim.kernel.Kernel;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A scope of a simulation that holds a copy of a design: for each net of one, that of the other.
 */
final class Instance {
  private final Simulation simulation;
  private final Map<Net, Net> copies = new LinkedHashMap<>();

  Instance(Simulation simulation, String scope, Netlist design) {
    this.simulation = simulation;
    Map<String, Net> running = new HashMap<>();
    Kernel.of(simulation).netlist().nets().forEach(net -> running.put(net.path(), net));
    for (Net net : design.nets()) {
      String path = scope + net.path().substring(design.name().length());
      Net copy = running.get(path);
      if (copy == null || copy.width() != net.width()) {
        throw new IllegalArgumentException(
            scope + " is not a " + design.name() + ": there is no " + net.width() + "-bit " + path);
      }
      copies.put(net, copy);
    }
  }

  List<Net> netsOf(List<Net> ofDesign) {
    return ofDesign.stream().map(copies::get).toList();
  }

  List<Probe> probesOf(List<Net> ofDesign) {
    return netsOf(ofDesign).stream().map(net -> simulation.probe(net.path())).toList();
  }

  /** The Verilog starts at power-on, so the recording must too. */
  void requirePowerOnState() {
    for (Net net : copies.values()) {
      if (net.kind() == Net.Kind.REGISTER
          && !simulation.probe(net.path()).value().equals(net.initial())) {
        throw new IllegalStateException(
            net + " has left its power-on value. Start to record before the first clock edge");
      }
    }
  }
}
