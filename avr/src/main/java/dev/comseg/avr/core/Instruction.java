package dev.comseg.avr.core;

/**
 * A word of flash, decoded once so that running it needs no shifts and masks.
 *
 * @param d the first register
 * @param r the second register, or the mask of the bit that the instruction names
 * @param k a constant, an address in the data space, or the word at which a jump arrives
 * @param next the word after this instruction
 */
record Instruction(Opcode opcode, int d, int r, int k, int cycles, int next) {
  /** IN and OUT count their addresses from here. */
  private static final int IO = 0x20;

  static Instruction decode(int at, int word, int nextWord) {
    Opcode opcode = Opcode.of(word);
    int field = opcode.field('k', word);
    int k =
        switch (opcode) {
          case IN, OUT, SBI, CBI, SBIC, SBIS -> IO + field;
          case LDS, STS -> nextWord;
          case JMP, CALL -> Flash.wrap(nextWord);
          case RJMP, RCALL, BRBS, BRBC -> Flash.wrap(at + 1 + signed(field, opcode.widthOf('k')));
          default -> field;
        };
    int r = opcode.widthOf('b') > 0 ? 1 << opcode.field('b', word) : register(opcode, 'r', word);
    return new Instruction(
        opcode, register(opcode, 'd', word), r, k, opcode.cycles, Flash.wrap(at + opcode.words()));
  }

  /** A field of under five bits reaches only pairs, or only the upper registers. */
  private static int register(Opcode opcode, char letter, int word) {
    int field = opcode.field(letter, word);
    return switch (opcode.widthOf(letter)) {
      case 2 -> 24 + 2 * field;
      case 3, 4 -> opcode == Opcode.MOVW ? 2 * field : 16 + field;
      default -> field;
    };
  }

  private static int signed(int field, int width) {
    return field << -width >> -width;
  }
}
