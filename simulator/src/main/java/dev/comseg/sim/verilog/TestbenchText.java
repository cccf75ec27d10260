package dev.comseg.sim.verilog;

import dev.comseg.netlist.Net;
import dev.comseg.verilog.Numbers;
import dev.comseg.verilog.Syntax;
import dev.comseg.verilog.Template;
import dev.comseg.verilog.VerilogDesign;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The testbench of one design, and where each port lies in its two vectors. */
final class TestbenchText {
  final String module;
  final List<Net> inputs;
  final List<Net> outputs;

  private final VerilogDesign design;

  TestbenchText(VerilogDesign design, String name) {
    this.design = design;
    module = design.newModule(name + "_testbench");
    inputs = ports(Net.Port.IN);
    outputs = ports(Net.Port.OUT);
  }

  String vectorFile() {
    return module + ".vectors";
  }

  String print(BigInteger firstInputs, BigInteger firstOutputs, long steps, long end) {
    List<String> connections = new ArrayList<>();
    for (Net input : inputs) {
      connections.add("." + design.portName(input) + "(inputs" + bitsOf(input, inputs) + ")");
    }
    StringBuilder comparisons = new StringBuilder();
    for (Net output : outputs) {
      String bits = bitsOf(output, outputs);
      connections.add("." + design.portName(output) + "(outputs" + bits + ")");
      comparisons.append(
          """
                if (outputs@ !== expected@)
                  $display("FAIL at %0d ps: PIN is %h, not %h", now, outputs@, expected@);
          """
              .replace("@", bits)
              .replace("PIN", design.portName(output)));
    }
    Map<String, String> gaps = new HashMap<>();
    gaps.put("module", module);
    gaps.put("vectors", vectorFile());
    gaps.put("steps", Long.toString(steps));
    gaps.put("end", Long.toString(end));
    gaps.put("input bits", Integer.toString(widthOf(inputs)));
    gaps.put("output bits", Integer.toString(widthOf(outputs)));
    gaps.put("first inputs", Numbers.hex(firstInputs, widthOf(inputs)));
    gaps.put("first outputs", Numbers.hex(firstOutputs, widthOf(outputs)));
    gaps.put("chip", Syntax.instance(design.coreModule(), "chip", connections).stripTrailing());
    gaps.put("comparisons", comparisons.toString().stripTrailing());
    return Template.fill(
        Objects.requireNonNull(TestbenchText.class.getResourceAsStream("testbench.v")), gaps);
  }

  /** The narrow ports come first: they change most often, and low bits make short numbers. */
  private List<Net> ports(Net.Port side) {
    return design.ports().stream()
        .filter(net -> net.port() == side)
        .sorted(Comparator.comparingInt(Net::width))
        .toList();
  }

  private static String bitsOf(Net port, List<Net> side) {
    int low = side.subList(0, side.indexOf(port)).stream().mapToInt(Net::width).sum();
    return port.width() == 1 ? "[" + low + "]" : "[" + (low + port.width() - 1) + ":" + low + "]";
  }

  private static int widthOf(List<Net> side) {
    return Math.max(1, side.stream().mapToInt(Net::width).sum());
  }
}
