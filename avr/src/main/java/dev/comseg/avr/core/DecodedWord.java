package dev.comseg.avr.core;

import dev.comseg.avr.core.Opcode.Flow;

/**
 * A word of flash, decoded once so that running it needs no shifts and masks.
 *
 * @param at its address, in words like all that follow
 * @param d the first register, which may be an I/O register
 * @param r the second register, or the mask of the bit that the instruction names
 * @param k a constant, an address in the data space, or where a jump or a skip arrives
 * @param next the instruction after this one
 */
record DecodedWord(Opcode opcode, int at, int d, int r, int k, int next) {
  /** I/O instructions count their addresses from here. */
  private static final int IO = 0x20;

  static DecodedWord decode(Flash flash, int at) {
    int word = flash.word(at);
    Opcode opcode = Opcode.of(word);
    int next = Flash.wrap(at + opcode.words());
    int field = opcode.field('k', word);
    int k =
        switch (opcode) {
          case IN, OUT -> IO + field;
          case LDS, STS -> flash.word(at + 1);
          case JMP, CALL -> Flash.wrap(flash.word(at + 1));
          case RJMP, RCALL, BRBS, BRBC -> Flash.wrap(next + signed(field, opcode.widthOf('k')));
          default ->
              opcode.flow == Flow.SKIP
                  ? Flash.wrap(next + Opcode.of(flash.word(next)).words())
                  : field;
        };
    int d = opcode.widthOf('a') > 0 ? IO + opcode.field('a', word) : register(opcode, 'd', word);
    int r = opcode.widthOf('b') > 0 ? 1 << opcode.field('b', word) : register(opcode, 'r', word);
    return new DecodedWord(opcode, at, d, r, k, next);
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
    int spare = Integer.SIZE - width;
    return field << spare >> spare;
  }
}
