package dev.comseg.avr.core;

import dev.comseg.avr.core.Opcode.Flow;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns blocks into a JVM method. It knows what no instruction does: it calls the operations of the
 * {@link Opcode} table with constant operands, and HotSpot inlines them. A block becomes:
 *
 * <pre>
 * L100: if (!core.pass(1, 2, 101, 102)) return;
 *       DEC.run(core, 24, 0, 0);
 *       BRBC.run(core, 0, 2, 100);
 *       if (core.pc == 100) goto L100;
 *       return;
 * </pre>
 */
final class Translator {
  private static final String PACKAGE = "dev/comseg/avr/core/";
  private static final String SELF = PACKAGE + "Translated";
  private static final String REGION = PACKAGE + "Region";
  private static final String CORE = PACKAGE + "Datapath";
  private static final String OPCODE = PACKAGE + "Opcode";
  private static final String OPERATION = PACKAGE + "Opcode$Operation";
  private static final int EXIT = -1;

  private final ClassFile file = new ClassFile(SELF, REGION);
  private final Set<Opcode> used = EnumSet.noneOf(Opcode.class);
  private final Set<Integer> starts = new HashSet<>();
  private final List<Integer> returnSites = new ArrayList<>();

  private Translator() {}

  /** The region starts at the first block. */
  static Region translate(List<BasicBlock> blocks) {
    try {
      Class<?> translated =
          MethodHandles.lookup()
              .defineHiddenClass(new Translator().write(blocks), true)
              .lookupClass();
      return (Region) translated.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a translated region does not load", e);
    }
  }

  private byte[] write(List<BasicBlock> blocks) {
    for (BasicBlock block : blocks) {
      starts.add(block.start());
      if (block.last().opcode().flow == Flow.CALL) {
        returnSites.add(block.last().next());
      }
    }
    for (BasicBlock block : blocks) {
      writeBlock(block);
    }
    file.label(EXIT);
    file.endMethod(0, "run", "(L" + CORE + ";)V");

    file.op(ClassFile.ALOAD_0);
    file.member(ClassFile.INVOKESPECIAL, REGION, "<init>", "()V");
    file.endMethod(0, "<init>", "()V");

    // HotSpot takes a static final field for a constant, but not the field of an enum.
    for (Opcode opcode : used) {
      file.constantField(opcode.name(), type(OPERATION));
      file.member(ClassFile.GETSTATIC, OPCODE, opcode.name(), type(OPCODE));
      file.member(ClassFile.GETFIELD, OPCODE, "operation", type(OPERATION));
      file.member(ClassFile.PUTSTATIC, SELF, opcode.name(), type(OPERATION));
    }
    file.endMethod(ClassFile.STATIC, "<clinit>", "()V");
    return file.toBytes();
  }

  private void writeBlock(BasicBlock block) {
    DecodedWord last = block.last();
    file.label(block.start());
    file.op(ClassFile.ALOAD_1);
    file.push(block.cycles() - last.opcode().cycles, block.cycles(), last.at(), last.next());
    file.member(ClassFile.INVOKEVIRTUAL, CORE, "pass", "(IIII)Z");
    file.jump(ClassFile.IFEQ, EXIT);

    for (DecodedWord instruction : block.instructions()) {
      used.add(instruction.opcode());
      file.member(ClassFile.GETSTATIC, SELF, instruction.opcode().name(), type(OPERATION));
      file.op(ClassFile.ALOAD_1);
      file.push(instruction.d(), instruction.r(), instruction.k());
      file.invokeInterface(OPERATION, "run", "(L" + CORE + ";III)V", 4);
    }

    boolean computed = last.opcode().flow == Flow.COMPUTED;
    List<Integer> targets = computed ? returnSites : block.successors();
    int tested = computed ? targets.size() : targets.size() - 1;
    for (int target : targets.subList(0, tested)) {
      file.op(ClassFile.ALOAD_1);
      file.member(ClassFile.GETFIELD, CORE, "pc", "I");
      file.push(target);
      file.jump(ClassFile.IF_ICMPEQ, labelOf(target));
    }
    file.jump(ClassFile.GOTO, computed ? EXIT : labelOf(targets.get(tested)));
  }

  private int labelOf(int address) {
    return starts.contains(address) ? address : EXIT;
  }

  private static String type(String className) {
    return "L" + className + ";";
  }
}
