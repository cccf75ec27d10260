package dev.comseg.sim.compiler;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.LXOR;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.RamRead;
import org.objectweb.asm.Label;

/** Writes expressions into a method. Every value is a long whose bits above its width are 0. */
final class ExprEmitter {
  private final Code code;
  private final Outliner outliner;

  ExprEmitter(Code code, Outliner outliner) {
    this.code = code;
    this.outliner = outliner;
  }

  /** Leaves the value on the stack. */
  void value(Expr expr) {
    if (outliner.hasMethod(expr)) {
      code.self();
      code.call("logic" + outliner.indexOf(expr), "()J");
    } else {
      compute(expr);
    }
  }

  /** As {@link #value}, but never by calling the expression's own method. */
  void compute(Expr expr) {
    if (expr instanceof Constant constant) {
      code.push(constant.value().longValue());
    } else if (expr instanceof Net variable) {
      code.load(variable.name());
    } else if (expr instanceof RamRead read) {
      code.loadArray(read.ram().name());
      value(read.address());
      code.visitInsn(L2I);
      code.visitInsn(LALOAD);
    } else {
      operation((Operation) expr);
    }
  }

  /** Jumps if a bit has a level, and works out no more of it than that takes. */
  void jumpIf(Expr bit, boolean level, Label target) {
    if (bit instanceof Operation operation && !outliner.hasMethod(bit)) {
      Operator operator = operation.operator();
      if (operator == Operator.NOT) {
        jumpIf(operation.operand(0), !level, target);
        return;
      }
      if (operator == Operator.AND || operator == Operator.OR) {
        boolean deciding = operator == Operator.OR;
        Label after = new Label();
        jumpIf(operation.operand(0), deciding, level == deciding ? target : after);
        jumpIf(operation.operand(1), level, target);
        code.visitLabel(after);
        return;
      }
      if (operator == Operator.EQUAL || operator == Operator.LESS) {
        compare(operation, level, target);
        return;
      }
    }
    value(bit);
    code.push(0);
    code.visitInsn(LCMP);
    code.visitJumpInsn(level ? IFNE : IFEQ, target);
  }

  private void operation(Operation operation) {
    int width = operation.width();
    switch (operation.operator()) {
      case NOT -> {
        value(operation.operand(0));
        code.push(mask(width));
        code.visitInsn(LXOR);
      }
      case AND -> binary(operation, LAND, Long.SIZE);
      case OR -> binary(operation, LOR, Long.SIZE);
      case XOR -> binary(operation, LXOR, Long.SIZE);
      case ADD -> binary(operation, LADD, width);
      case SUBTRACT -> binary(operation, LSUB, width);
      case MULTIPLY -> binary(operation, LMUL, width);
      case SHIFT_LEFT -> shift(operation, LSHL, width);
      case SHIFT_RIGHT -> shift(operation, LUSHR, Long.SIZE);
      case INDEX -> shift(operation, LUSHR, 1);
      case EQUAL, LESS -> {
        Label low = new Label();
        compare(operation, false, low);
        either(Constant.of(1, 1), low, Constant.of(0, 1));
      }
      case MUX -> {
        Label low = new Label();
        jumpIf(operation.operand(0), false, low);
        either(operation.operand(1), low, operation.operand(2));
      }
      case CONCAT -> {
        value(operation.operand(1));
        if (!Simplifier.isZero(operation.operand(0))) {
          value(operation.operand(0));
          code.pushInt(operation.operand(1).width());
          code.visitInsn(LSHL);
          code.visitInsn(LOR);
        }
      }
      case SLICE -> {
        value(operation.operand(0));
        code.pushInt(operation.offset());
        code.visitInsn(LUSHR);
        keep(operation.offset() + width == operation.operand(0).width() ? Long.SIZE : width);
      }
    }
  }

  private void binary(Operation operation, int opcode, int bitsToKeep) {
    value(operation.operand(0));
    value(operation.operand(1));
    code.visitInsn(opcode);
    keep(bitsToKeep);
  }

  private void shift(Operation operation, int opcode, int bitsToKeep) {
    value(operation.operand(0));
    value(operation.operand(1));
    // The JVM shifts by the low six bits of the amount only.
    if (operation.operand(1).width() <= 6) {
      code.visitInsn(L2I);
      code.visitInsn(opcode);
    } else {
      code.visitMethodInsn(
          INVOKESTATIC, Code.BASE, opcode == LSHL ? "shiftLeft" : "shiftRight", "(JJ)J", false);
    }
    keep(bitsToKeep);
  }

  private void compare(Operation operation, boolean level, Label target) {
    value(operation.operand(0));
    value(operation.operand(1));
    boolean equal = operation.operator() == Operator.EQUAL;
    if (!equal && operation.operand(0).width() == Long.SIZE) {
      code.visitMethodInsn(INVOKESTATIC, "java/lang/Long", "compareUnsigned", "(JJ)I", false);
    } else {
      code.visitInsn(LCMP);
    }
    int ifTrue = equal ? IFEQ : IFLT;
    int ifFalse = equal ? IFNE : IFGE;
    code.visitJumpInsn(level ? ifTrue : ifFalse, target);
  }

  private void either(Expr first, Label toSecond, Expr second) {
    Label end = new Label();
    value(first);
    code.visitJumpInsn(GOTO, end);
    code.visitLabel(toSecond);
    value(second);
    code.visitLabel(end);
  }

  private void keep(int bits) {
    if (bits < Long.SIZE) {
      code.push(mask(bits));
      code.visitInsn(LAND);
    }
  }

  private static long mask(int width) {
    return -1L >>> (Long.SIZE - width);
  }
}
