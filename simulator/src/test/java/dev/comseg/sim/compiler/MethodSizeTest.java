package dev.comseg.sim.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.RandomDesign;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class MethodSizeTest {
  @ParameterizedTest
  @ValueSource(ints = {30, 150})
  void noMethodIsTooLargeForHotSpot(int blocks) {
    Netlist netlist = Internals.netlistOf(RandomDesign.of(blocks, blocks, /* gatedClock= */ false));
    Program program = new Program(netlist, netlist.nets().get(0));
    BitSet everything = new BitSet();
    everything.set(0, program.words.size());

    List<Integer> sizes =
        methodSizes(ClassEmitter.emit(program, new Attention(program, everything)));

    assertThat(sizes.stream().mapToInt(size -> size).sum()).isGreaterThan(5 * 8000);
    assertThat(sizes).allMatch(size -> size < 8000);
  }

  /** Copies the class, with a label at the end of each method to learn its length. */
  private static List<Integer> methodSizes(byte[] bytes) {
    List<Label> ends = new ArrayList<>();
    ClassVisitor copier =
        new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(
                api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
              @Override
              public void visitMaxs(int stack, int locals) {
                ends.add(new Label());
                visitLabel(ends.get(ends.size() - 1));
              }
            };
          }
        };
    new ClassReader(bytes).accept(copier, 0);
    return ends.stream().map(Label::getOffset).toList();
  }
}
