package dev.comseg.avr.core;

import dev.comseg.avr.core.Opcode.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Instructions in a row, of which only the last can tell the time or go anywhere else. */
record BasicBlock(List<DecodedWord> instructions) {
  private static final int LONGEST = 24;

  static BasicBlock at(int start, IntFunction<DecodedWord> program) {
    List<DecodedWord> instructions = new ArrayList<>();
    DecodedWord next = program.apply(start);
    while (next.opcode() != Opcode.ILLEGAL && instructions.size() < LONGEST) {
      instructions.add(next);
      if (next.opcode().flow != Flow.PLAIN) {
        break;
      }
      next = program.apply(next.next());
    }
    return new BasicBlock(instructions);
  }

  int start() {
    return instructions.get(0).at();
  }

  DecodedWord last() {
    return instructions.get(instructions.size() - 1);
  }

  int cycles() {
    int cycles = 0;
    for (DecodedWord instruction : instructions) {
      cycles += instruction.opcode().cycles;
    }
    return cycles;
  }

  /** Returns where the program can go next; nothing if that is computed. */
  List<Integer> successors() {
    DecodedWord last = last();
    return switch (last.opcode().flow) {
      case PLAIN, ACCESS -> List.of(last.next());
      case JUMP, CALL -> List.of(last.k());
      case BRANCH, SKIP -> List.of(last.k(), last.next());
      case COMPUTED -> List.of();
    };
  }
}
