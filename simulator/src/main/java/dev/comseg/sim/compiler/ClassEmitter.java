package dev.comseg.sim.compiler;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/** Writes the subclass of {@link CompiledMachine} that runs a program. */
final class ClassEmitter {
  // Upper bounds, in bytes of bytecode.
  private static final int JUMP_TABLE_ENTRY = 4;
  private static final int PUT = 58;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Program program;
  private final Outliner outliner;
  private final StatementEmitter statements;

  private ClassEmitter(Program program, Attention attention) {
    this.program = program;
    outliner = new Outliner(program);
    statements = new StatementEmitter(writer, program.storage, outliner, attention);
  }

  static byte[] emit(Program program, Attention attention) {
    return new ClassEmitter(program, attention).emit();
  }

  private byte[] emit() {
    writer.visit(V17, ACC_FINAL | ACC_SUPER, Code.SELF, null, Code.BASE, null);
    for (Net variable : program.storage.variables) {
      writer.visitField(0, variable.name(), "J", null, null);
    }
    for (Ram array : program.storage.arrays) {
      writer.visitField(0, array.name(), "[J", null, null);
    }
    constructor();
    cycleLoop();
    method("otherEdges", program.otherEdges);
    method("forgetEdges", program.forgetEdges);
    method("powerOn", program.powerOn);
    wordSwitch("get", false, 0, program.words.size());
    wordSwitch("put", true, 0, program.words.size());
    outliner.outlined.forEach(this::rememberingMethod);
    return writer.toByteArray();
  }

  private void constructor() {
    Code code = new Code(writer, "<init>", "()V");
    code.self();
    code.visitMethodInsn(INVOKESPECIAL, Code.BASE, "<init>", "()V", false);
    code.visitInsn(RETURN);
    code.end();
  }

  private void method(String name, List<Statement> block) {
    Code code = new Code(writer, name, "()V");
    statements.step(code, block, StatementEmitter.ROOM);
    code.visitInsn(RETURN);
    code.end();
  }

  /** Writes {@code while (true) { if (clock == 0) { rise; maybe stop } fall; maybe stop }}. */
  private void cycleLoop() {
    Code code = new Code(writer, "cycleLoop", "(J)J");
    Label top = new Label();
    Label high = new Label();
    Label stop = new Label();
    int roomToFall = Math.min(statements.size(program.fall), StatementEmitter.ROOM / 2);
    code.visitLabel(top);
    new ExprEmitter(code, outliner).jumpIf(program.clock, true, high);
    edge(code, 1, program.rise, StatementEmitter.ROOM - roomToFall, stop);
    code.visitLabel(high);
    edge(code, 0, program.fall, roomToFall, stop);
    code.visitJumpInsn(GOTO, top);
    code.visitLabel(stop);
    code.visitVarInsn(LLOAD, 1);
    code.visitInsn(LRETURN);
    code.end();
  }

  private void edge(Code code, int level, List<Statement> block, int room, Label stop) {
    statements.step(
        code,
        List.of(new Statement.Assign(program.clock, Constant.of(level, 1))),
        Integer.MAX_VALUE);
    statements.step(code, block, room);
    code.visitVarInsn(LLOAD, 1);
    code.push(1);
    code.visitInsn(LSUB);
    code.visitVarInsn(LSTORE, 1);
    code.visitVarInsn(LLOAD, 1);
    jumpAgainstZero(code, IFEQ, stop);
    code.load("attention");
    jumpAgainstZero(code, IFNE, stop);
  }

  private static void jumpAgainstZero(Code code, int opcode, Label target) {
    code.push(0);
    code.visitInsn(LCMP);
    code.visitJumpInsn(opcode, target);
  }

  /** Writes get or put for a range of words, halving the range until it fits a method. */
  private void wordSwitch(String name, boolean put, int from, int to) {
    Code code = new Code(writer, name, put ? "(IJ)V" : "(I)J");
    int size = JUMP_TABLE_ENTRY * (to - from);
    for (Expr value : casesOf(put, from, to).keySet()) {
      size += put ? PUT : outliner.size(value) + 1;
    }
    if (size <= StatementEmitter.ROOM) {
      cases(code, put, from, to);
    } else {
      int middle = (from + to) / 2;
      Label upper = new Label();
      code.visitVarInsn(ILOAD, 1);
      code.pushInt(middle);
      code.visitJumpInsn(IF_ICMPGE, upper);
      delegate(code, name + "Low", put, from, middle);
      code.visitLabel(upper);
      delegate(code, name + "High", put, middle, to);
    }
    code.end();
  }

  private void delegate(Code code, String name, boolean put, int from, int to) {
    code.self();
    code.visitVarInsn(ILOAD, 1);
    if (put) {
      code.visitVarInsn(LLOAD, 2);
    }
    code.call(name, put ? "(IJ)V" : "(I)J");
    code.visitInsn(put ? RETURN : LRETURN);
    wordSwitch(name, put, from, to);
  }

  /** Many words are other names for one value, and those share a case. */
  private Map<Expr, Label> casesOf(boolean put, int from, int to) {
    Map<Expr, Label> cases = new LinkedHashMap<>();
    for (int word = from; word < to; word++) {
      if (!put || program.inputs.containsKey(word)) {
        cases.putIfAbsent(program.words.get(word), new Label());
      }
    }
    return cases;
  }

  private void cases(Code code, boolean put, int from, int to) {
    Map<Expr, Label> cases = casesOf(put, from, to);
    Label none = new Label();
    Label[] labels = new Label[to - from];
    for (int word = from; word < to; word++) {
      labels[word - from] = cases.getOrDefault(program.words.get(word), none);
    }
    if (from < to) {
      code.visitVarInsn(ILOAD, 1);
      code.visitTableSwitchInsn(from, to - 1, none, labels);
    }
    for (Map.Entry<Expr, Label> entry : cases.entrySet()) {
      code.visitLabel(entry.getValue());
      if (put) {
        statements.step(code, (Net) entry.getKey(), 2);
      } else {
        new ExprEmitter(code, outliner).value(entry.getKey());
      }
      code.visitInsn(put ? RETURN : LRETURN);
    }
    code.visitLabel(none);
    if (!put) {
      code.push(0);
    }
    code.visitInsn(put ? RETURN : LRETURN);
  }

  /** Writes {@code if (stamp != epoch) { result = ...; stamp = epoch; } return result;}. */
  private void rememberingMethod(Expr expr) {
    int index = outliner.indexOf(expr);
    String result = "result" + index;
    String stamp = "stamp" + index;
    writer.visitField(0, result, "J", null, null);
    writer.visitField(0, stamp, "J", null, null);
    Code code = new Code(writer, "logic" + index, "()J");
    Label fresh = new Label();
    code.load(stamp);
    code.load("epoch");
    code.visitInsn(LCMP);
    code.visitJumpInsn(IFEQ, fresh);
    code.self();
    new ExprEmitter(code, outliner).compute(expr);
    code.store(result);
    code.self();
    code.load("epoch");
    code.store(stamp);
    code.visitLabel(fresh);
    code.load(result);
    code.visitInsn(LRETURN);
    code.end();
  }
}
