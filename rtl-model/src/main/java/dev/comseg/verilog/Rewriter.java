package dev.comseg.verilog;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Rewrites one block's expressions so that Verilog can spell them and gives them our meaning.
 * Verilog selects bits only from a name, and reads x past the end of a vector.
 */
final class Rewriter {
  /** An expression with more operands than this is given a name rather than written twice. */
  private static final int LONGEST_REPEATED = 4;

  final Block block;

  private final Function<String, Rewriter> others;
  private final Map<Expr, Integer> uses = new HashMap<>();
  private final Map<Expr, Expr> rewritten = new HashMap<>();
  private final Map<Expr, Net> names = new HashMap<>();

  Rewriter(Block block, Function<String, Rewriter> others) {
    this.block = block;
    this.others = others;
  }

  /** Notes a wire that this block drives, so that its name stands for its value elsewhere. */
  void expect(Net wire) {
    count(wire.driver());
    if (block.owns(wire) && !(wire.driver() instanceof Net || wire.driver() instanceof Constant)) {
      rewritten.putIfAbsent(wire.driver(), wire);
    }
  }

  /** Notes one use of an expression. All are counted before any is rewritten. */
  void count(Expr expr) {
    if (!(expr instanceof Net) && uses.merge(expr, 1, Integer::sum) == 1) {
      expr.operands().stream().distinct().forEach(this::count);
    }
  }

  void define(Net wire) {
    Expr value = wire.driver();
    boolean namesIt = rewritten.get(value) == wire;
    block.drivers.put(wire, namesIt ? rebuild(value, wire.name()) : rewrite(value, wire.name()));
  }

  /** Rewrites an expression. Any wire that it needs is named after {@code target}. */
  Expr rewrite(Expr expr, String target) {
    Expr result = rewritten.get(expr);
    if (result == null) {
      result = rebuild(expr, target);
      boolean repeated = uses.getOrDefault(expr, 0) > 1 || expr instanceof Net;
      if (repeated && leaves(result) > LONGEST_REPEATED) {
        result = named(result, target + "_" + nounFor(result));
      }
      rewritten.put(expr, result);
    }
    return result;
  }

  /** Names an address that is worked out, because between brackets Icarus would keep its carry. */
  Expr address(Expr address, int limit, String target) {
    boolean tested = !(Algebra.below(address, limit) instanceof Constant);
    boolean inPlace = isPlain(address) || (!tested && Algebra.is(address, Operator.CONCAT));
    return inPlace ? address : named(address, target + "_address");
  }

  private Expr rebuild(Expr expr, String target) {
    if (expr instanceof Net net) {
      // From outside a block, its input is whatever is connected to it.
      boolean foreignInput = net.port() == Net.Port.IN && !Blocks.contains(net.scope(), block.path);
      return foreignInput ? rewrite(net.driver(), net.name()) : net;
    }
    if (expr instanceof RamRead read) {
      return read(read.ram(), rewrite(read.address(), target), target);
    }
    if (!(expr instanceof Operation operation)) {
      return expr;
    }
    Expr[] operands = new Expr[operation.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = rewrite(operation.operand(i), target);
    }
    Slicer slicer = new Slicer(whole -> named(whole, target + "_" + nounFor(whole)));
    return switch (operation.operator()) {
      case SLICE -> slicer.slice(operands[0], operation.offset(), operation.width());
      case INDEX -> slicer.index(operands[0], address(operands[1], operands[0].width(), target));
      default -> Algebra.of(operation.operator(), operands);
    };
  }

  private Expr read(Ram ram, Expr at, String target) {
    if (!ram.scope().equals(block.path)) {
      // Another module's memory is reached through a read port: an address out, a word back.
      Rewriter owner = others.apply(ram.scope());
      Net port = named(at, ram.name() + "_address");
      return owner.named(owner.read(ram, port, target), ram.name() + "_word");
    }
    return new RamRead(ram, address(at, 1 << ram.addressWidth(), target));
  }

  private Net named(Expr value, String name) {
    return names.computeIfAbsent(
        value,
        unused -> {
          Net wire = block.addWire(name, value.width());
          block.drivers.put(wire, value);
          return wire;
        });
  }

  private static boolean isPlain(Expr expr) {
    return (Algebra.is(expr, Operator.NOT) || Algebra.is(expr, Operator.SLICE))
        ? isPlain(expr.operands().get(0))
        : expr instanceof Net || expr instanceof Constant;
  }

  private static int leaves(Expr expr) {
    return expr instanceof Net || expr instanceof Constant
        ? 1
        : expr.operands().stream().distinct().mapToInt(Rewriter::leaves).sum();
  }

  private static String nounFor(Expr expr) {
    if (!(expr instanceof Operation operation)) {
      return "word";
    }
    return switch (operation.operator()) {
      case ADD -> "sum";
      case SUBTRACT -> "difference";
      case MULTIPLY -> "product";
      case SHIFT_LEFT, SHIFT_RIGHT -> "shifted";
      case MUX -> "choice";
      case CONCAT, SLICE -> "bits";
      case NOT, AND, OR, XOR -> expr.width() == 1 ? "condition" : "bits";
      case EQUAL, LESS, INDEX -> "condition";
    };
  }
}
