package dev.comseg.sim.compiler;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** One method of the generated class, with short names for the instructions that it often needs. */
final class Code extends MethodVisitor {
  static final String SELF = "dev/comseg/sim/compiler/Circuit";
  static final String BASE = "dev/comseg/sim/compiler/CompiledMachine";

  private static final int FIRST_FREE_LOCAL = 6;

  private final Map<String, Integer> locals = new LinkedHashMap<>();

  Code(ClassWriter owner, String name, String descriptor) {
    super(
        ASM9,
        owner.visitMethod(
            name.equals("<init>") ? ACC_PUBLIC : ACC_PUBLIC | ACC_FINAL,
            name,
            descriptor,
            null,
            null));
    visitCode();
  }

  void self() {
    visitVarInsn(ALOAD, 0);
  }

  void load(String field) {
    Integer local = locals.get(field);
    if (local != null) {
      visitVarInsn(LLOAD, local);
      return;
    }
    self();
    visitFieldInsn(GETFIELD, SELF, field, "J");
  }

  /**
   * Takes the long on the stack into a local, which stands for a field until {@link #writeBack}.
   */
  void keepInLocal(String field) {
    int local = FIRST_FREE_LOCAL + 2 * locals.size();
    locals.put(field, local);
    visitVarInsn(LSTORE, local);
  }

  void writeBack() {
    locals.forEach(
        (field, local) -> {
          self();
          visitVarInsn(LLOAD, local);
          visitFieldInsn(PUTFIELD, SELF, field, "J");
        });
    locals.clear();
  }

  void loadArray(String field) {
    self();
    visitFieldInsn(GETFIELD, SELF, field, "[J");
  }

  /** Stores the long on the stack, below which {@link #self} must lie. */
  void store(String field) {
    Integer local = locals.get(field);
    if (local == null) {
      visitFieldInsn(PUTFIELD, SELF, field, "J");
    } else {
      visitVarInsn(LSTORE, local);
      visitInsn(POP);
    }
  }

  /** Changes a field by an operation with a constant. */
  void update(String field, int opcode, long operand) {
    self();
    load(field);
    push(operand);
    visitInsn(opcode);
    store(field);
  }

  void push(long value) {
    if (value == 0 || value == 1) {
      visitInsn(LCONST_0 + (int) value);
    } else {
      visitLdcInsn(value);
    }
  }

  void pushInt(int value) {
    if (value == (byte) value) {
      visitIntInsn(BIPUSH, value);
    } else {
      visitLdcInsn(value);
    }
  }

  void call(String method, String descriptor) {
    visitMethodInsn(INVOKEVIRTUAL, SELF, method, descriptor, false);
  }

  void end() {
    visitMaxs(0, 0);
    visitEnd();
  }
}
