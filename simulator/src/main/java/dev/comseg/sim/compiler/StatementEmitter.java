package dev.comseg.sim.compiler;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LXOR;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/** Writes statements into a method, and into further methods where they would make it too large. */
final class StatementEmitter {
  /** HotSpot never compiles a method of more bytes than this, and does not say so. */
  static final int LARGEST_METHOD = 8000;

  /** What a block may take of a method, leaving room for the code around it. */
  static final int ROOM = LARGEST_METHOD - 200;

  // Upper bounds, in bytes of bytecode.
  private static final int BRANCH = Outliner.JUMP + 3;
  private static final int STORE = 6;
  private static final int NOTICED_STORE = 36;
  private static final int LOCAL = 16;

  /** A local that no generated method uses for an argument. */
  private static final int SCRATCH = 4;

  private final ClassWriter owner;
  private final Storage storage;
  private final Outliner outliner;
  private final Attention attention;
  private int parts;

  StatementEmitter(ClassWriter owner, Storage storage, Outliner outliner, Attention attention) {
    this.owner = owner;
    this.storage = storage;
    this.outliner = outliner;
    this.attention = attention;
  }

  /** Writes one whole change of state in at most {@code room} bytes. */
  void step(Code code, List<Statement> block, int room) {
    List<Net> deferred = deferredIn(block);
    if (size(block) + LOCAL * deferred.size() <= room) {
      for (Net register : deferred) {
        code.load(register.name());
        code.keepInLocal(Storage.nameOfNext(register.name()));
      }
    }
    block(code, block, room);
    code.writeBack();
    if (storage.writtenBy(block).intersects(outliner.remembered)) {
      code.update("epoch", LADD, 1);
    }
  }

  /** Writes a whole change of state in which one field takes the long in a local. */
  void step(Code code, Net variable, int local) {
    assign(code, variable, () -> code.visitVarInsn(LLOAD, local));
    if (outliner.remembered.get(storage.numberOf(variable))) {
      code.update("epoch", LADD, 1);
    }
  }

  /** Returns at most how many bytes the statements take, written in one method. */
  int size(List<Statement> statements) {
    int size = 0;
    for (Statement statement : statements) {
      for (Expr expr : statement.expressions()) {
        size += outliner.size(expr);
      }
      if (statement instanceof Statement.If branch) {
        size += BRANCH + size(branch.then()) + size(branch.otherwise());
      } else {
        size += attention.maskOf(storage.targetOf(statement)) == 0 ? STORE : NOTICED_STORE;
      }
    }
    return size;
  }

  /**
   * Returns the registers whose new values wait in a second field. If the block fits one method, a
   * local does that job without a trip through memory on every edge.
   */
  private static List<Net> deferredIn(List<Statement> block) {
    List<Net> registers = new ArrayList<>();
    for (Statement statement : block) {
      if (statement instanceof Statement.Assign commit
          && commit.value() instanceof Net next
          && next.name().equals(Storage.nameOfNext(commit.register().name()))) {
        registers.add(commit.register());
      }
    }
    return registers;
  }

  private void block(Code code, List<Statement> block, int room) {
    if (size(block) <= room) {
      block.forEach(statement -> statement(code, statement, room));
      return;
    }
    String name = "part" + parts++;
    code.self();
    code.call(name, "()V");
    Code part = new Code(owner, name, "()V");
    if (block.size() == 1) {
      statement(part, block.get(0), ROOM);
    } else if (size(block) <= ROOM) {
      block(part, block, ROOM);
    } else {
      block(part, block.subList(0, block.size() / 2), ROOM / 2);
      block(part, block.subList(block.size() / 2, block.size()), ROOM / 2);
    }
    part.visitInsn(RETURN);
    part.end();
  }

  private void statement(Code code, Statement statement, int room) {
    ExprEmitter exprs = new ExprEmitter(code, outliner);
    if (statement instanceof Statement.Assign assign) {
      assign(code, assign.register(), () -> exprs.value(assign.value()));
    } else if (statement instanceof Statement.Write write) {
      code.loadArray(write.ram().name());
      exprs.value(write.address());
      code.visitInsn(L2I);
      exprs.value(write.value());
      code.visitInsn(LASTORE);
      long mask = attention.maskOf(storage.targetOf(write));
      if (mask != 0) {
        code.update("attention", LOR, mask);
      }
    } else if (statement instanceof Statement.If branch) {
      boolean fits = size(List.of(branch)) <= room;
      int each = fits ? room : (room - outliner.size(branch.condition())) / 2 - 20;
      Label otherwise = new Label();
      Label end = new Label();
      exprs.jumpIf(branch.condition(), false, otherwise);
      block(code, branch.then(), each);
      if (!branch.otherwise().isEmpty()) {
        code.visitJumpInsn(GOTO, end);
      }
      code.visitLabel(otherwise);
      block(code, branch.otherwise(), each);
      code.visitLabel(end);
    }
  }

  private void assign(Code code, Net variable, Runnable pushValue) {
    long mask = attention.maskOf(storage.numberOf(variable));
    if (mask == 0) {
      code.self();
      pushValue.run();
      code.store(variable.name());
      return;
    }
    Label unchanged = new Label();
    pushValue.run();
    code.visitVarInsn(LSTORE, SCRATCH);
    code.visitVarInsn(LLOAD, SCRATCH);
    code.load(variable.name());
    code.self();
    code.visitVarInsn(LLOAD, SCRATCH);
    code.store(variable.name());
    code.visitInsn(LXOR);
    code.push(attention.bitsOf(storage.numberOf(variable)));
    code.visitInsn(LAND);
    code.push(0);
    code.visitInsn(LCMP);
    code.visitJumpInsn(IFEQ, unchanged);
    code.update("attention", LOR, mask);
    code.visitLabel(unchanged);
  }
}
