package dev.comseg.verilog;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The nets that pass into and out of a module. A description may read a net of any scope, so the
 * net is led up from its own module and down to the reader, which takes only the bits it needs.
 */
final class Ports {
  /** The bits from {@code low} to {@code high}, both included. */
  record Range(int high, int low) {
    static Range of(Expr whole) {
      return new Range(whole.width() - 1, 0);
    }

    /** Returns the range as it selects bits. */
    String select() {
      return high == low ? "[" + high + "]" : "[" + high + ":" + low + "]";
    }

    /** Returns the range as it declares these bits of a net: nothing for a net of one bit. */
    String declaring(Expr whole) {
      return whole.width() == 1 ? "" : "[" + high + ":" + low + "] ";
    }

    /** Returns what declares all the bits of a value. */
    static String declaration(Expr whole) {
      return of(whole).declaring(whole);
    }
  }

  final Block block;
  final List<Ports> children = new ArrayList<>();
  final Map<Net, Range> inputs = new LinkedHashMap<>();
  final Set<Net> outputs = new LinkedHashSet<>();

  private final Map<Net, BitSet> read = new LinkedHashMap<>();

  /**
   * Works out the ports of a block and of all inside it.
   *
   * @param model the same block at another level; an input that it has too gets at least its bits
   */
  Ports(Block block, Set<Net> clocksAndResets, @Nullable Ports model) {
    this.block = block;
    for (Net net : block.nets) {
      if (net.port() == Net.Port.IN) {
        inputs.put(net, Range.of(net));
      } else if (net.port() == Net.Port.OUT) {
        outputs.add(net);
      }
    }
    block.expressions().forEach(this::note);
    for (Block inner : block.children) {
      Ports child =
          new Ports(
              inner, clocksAndResets, model == null ? null : model.children.get(children.size()));
      children.add(child);
      child.inputs.forEach(
          (net, range) -> {
            if (!inner.owns(net)) {
              note(net, range);
            }
          });
    }
    clocksAndResets.stream().filter(read::containsKey).forEach(this::fetch);
    read.keySet().forEach(this::fetch);
    if (model != null) {
      inputs.replaceAll(model::widened);
    }
  }

  /** Returns every net that has a name in this module, its own first. */
  Set<Net> nets() {
    Set<Net> all = new LinkedHashSet<>(block.nets);
    all.addAll(inputs.keySet());
    children.forEach(child -> all.addAll(child.outputs));
    return all;
  }

  /** Returns the bits of a net that this module has, but neither reads nor passes on. */
  List<Range> unused(Net net) {
    List<Range> gaps = new ArrayList<>();
    if (outputs.contains(net)) {
      return gaps;
    }
    Range range = inputs.getOrDefault(net, Range.of(net));
    BitSet bits = bitsRead(net);
    for (int high = bits.previousClearBit(range.high()); high >= range.low(); ) {
      int low = Math.max(range.low(), bits.previousSetBit(high) + 1);
      gaps.add(new Range(high, low));
      high = bits.previousClearBit(low - 1);
    }
    return gaps;
  }

  private Range widened(Net namesake, Range range) {
    for (Map.Entry<Net, Range> input : inputs.entrySet()) {
      if (input.getKey().path().equals(namesake.path())
          && input.getKey().width() == namesake.width()) {
        Range own = input.getValue();
        return new Range(Math.max(own.high(), range.high()), Math.min(own.low(), range.low()));
      }
    }
    return range;
  }

  private void fetch(Net net) {
    if (Blocks.contains(block.path, net.scope())) {
      bringUp(net);
    } else {
      BitSet bits = bitsRead(net);
      inputs.put(net, new Range(bits.length() - 1, bits.nextSetBit(0)));
    }
  }

  private BitSet bitsRead(Net net) {
    return read.getOrDefault(net, new BitSet());
  }

  private void bringUp(Net net) {
    for (Ports child : children) {
      if (Blocks.contains(child.block.path, net.scope())) {
        child.outputs.add(net);
        child.bringUp(net);
      }
    }
  }

  private void note(Expr expr) {
    if (expr instanceof Net net) {
      note(net, Range.of(net));
    } else if (expr instanceof Operation slice && slice.operator() == Operator.SLICE) {
      note((Net) slice.operand(0), new Range(slice.offset() + slice.width() - 1, slice.offset()));
    } else {
      expr.operands().forEach(this::note);
    }
  }

  private void note(Net net, Range range) {
    read.computeIfAbsent(net, unused -> new BitSet()).set(range.low(), range.high() + 1);
  }
}
