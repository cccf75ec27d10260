package dev.comseg.sim.compiler;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Decides which expressions get a method of their own, and bounds the size of the code.
 *
 * <p>Small logic is repeated at each use, so it runs only in the branch that needs it. Large or
 * much-shared logic would grow exponentially that way. It goes into a method that remembers its
 * result until the state changes.
 */
final class Outliner {
  /** The bytes that jumping on a bit takes beyond working it out. */
  static final int JUMP = 5;

  // Upper bounds, in bytes of bytecode.
  private static final int LEAF = 4;
  private static final int READ = 6;

  private static final int LARGEST_REPEATED = 120;
  private static final int LARGEST_INLINE = 600;

  /** The expressions that have methods; the index names the method. */
  final List<Expr> outlined = new ArrayList<>();

  /** The fields whose change makes the remembered results stale. */
  final BitSet remembered = new BitSet();

  private final Storage storage;
  private final Map<Expr, Integer> uses = new HashMap<>();
  private final Map<Expr, Integer> sizes = new HashMap<>();
  private final Map<Expr, Integer> indexes = new HashMap<>();

  Outliner(Program program) {
    storage = program.storage;
    List<Expr> roots = new ArrayList<>();
    for (List<Statement> block : List.of(program.rise, program.fall, program.otherEdges)) {
      Statement.forEach(block, statement -> roots.addAll(statement.expressions()));
    }
    roots.forEach(this::countUse);
    // Being readable from outside is no reason to slow the logic down, so that is not a use.
    for (Expr word : program.words) {
      if (!uses.containsKey(word)) {
        countUse(word);
      }
    }
    roots.forEach(this::size);
    program.words.forEach(this::size);
  }

  boolean hasMethod(Expr expr) {
    return indexes.containsKey(expr);
  }

  int indexOf(Expr expr) {
    return Objects.requireNonNull(indexes.get(expr));
  }

  /** Returns at most how many bytes one use of an expression takes. */
  int size(Expr expr) {
    Integer known = sizes.get(expr);
    if (known != null) {
      return known;
    }
    int size =
        expr instanceof Operation operation
            ? ownSize(operation)
            : expr instanceof RamRead ? READ : LEAF;
    for (Expr operand : expr.operands()) {
      size += size(operand);
    }
    if (size > (uses.getOrDefault(expr, 0) > 1 ? LARGEST_REPEATED : LARGEST_INLINE)) {
      indexes.put(expr, outlined.size());
      outlined.add(expr);
      remembered.or(storage.readBy(expr));
      size = LEAF;
    }
    sizes.put(expr, size);
    return size;
  }

  /** Returns at most how many bytes an operation takes besides its operands. */
  private static int ownSize(Operation operation) {
    return switch (operation.operator()) {
      case XOR -> 1;
      case NOT, CONCAT -> 4;
      case AND, OR -> operation.width() == 1 ? JUMP : 1;
      case ADD, SUBTRACT, MULTIPLY -> 5;
      case SHIFT_LEFT, SHIFT_RIGHT, INDEX, SLICE -> 7;
      case MUX -> JUMP + 3;
      case EQUAL, LESS -> 11;
    };
  }

  private void countUse(Expr expr) {
    Integer before = uses.get(expr);
    uses.put(expr, before == null ? 1 : before + 1);
    if (before == null) {
      expr.operands().forEach(this::countUse);
    }
  }
}
