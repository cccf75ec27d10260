package dev.comseg.gates;

import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Ram;
import java.util.ArrayList;
import java.util.List;

/**
 * The flip-flops and write ports of one block that share a clock edge and a reset.
 *
 * @param reset asynchronous; tied low if there is none
 * @param writes of two that store to one word, the later wins
 */
public record Bank(
    String block,
    Clocking clocking,
    Node clock,
    Node reset,
    List<FlipFlop> flipFlops,
    List<WritePort> writes) {

  /** A D flip-flop. It has no enable: a multiplexer in front of it holds the value. */
  public record FlipFlop(Node d, Node.Source q) {
    /** Returns Q at power-on and under reset. */
    public boolean initial() {
      return q.net().initial().testBit(q.bit());
    }
  }

  /** The place where a memory macro is written. */
  public record WritePort(Ram ram, Node enable, List<Node> address, List<Node> data) {
    /** Returns everything that the port samples at the edge. */
    public List<Node> inputs() {
      List<Node> all = new ArrayList<>(data);
      all.addAll(address);
      all.add(enable);
      return all;
    }
  }
}
