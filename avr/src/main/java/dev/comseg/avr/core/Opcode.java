package dev.comseg.avr.core;

/**
 * The ATmega328P's instructions, with their encodings and cycles from the instruction set manual.
 * In a pattern d and r are registers, b is a bit's number, and k a constant, address or distance. A
 * taken branch and a skip add cycles as they run.
 */
enum Opcode {
  ADD("0000_11rd_dddd_rrrr", 1),
  ADC("0001_11rd_dddd_rrrr", 1),
  ADIW("1001_0110_kkdd_kkkk", 2),
  SUB("0001_10rd_dddd_rrrr", 1),
  SUBI("0101_kkkk_dddd_kkkk", 1),
  SBC("0000_10rd_dddd_rrrr", 1),
  SBCI("0100_kkkk_dddd_kkkk", 1),
  SBIW("1001_0111_kkdd_kkkk", 2),
  AND("0010_00rd_dddd_rrrr", 1),
  ANDI("0111_kkkk_dddd_kkkk", 1),
  OR("0010_10rd_dddd_rrrr", 1),
  ORI("0110_kkkk_dddd_kkkk", 1),
  EOR("0010_01rd_dddd_rrrr", 1),
  COM("1001_010d_dddd_0000", 1),
  NEG("1001_010d_dddd_0001", 1),
  INC("1001_010d_dddd_0011", 1),
  DEC("1001_010d_dddd_1010", 1),
  MUL("1001_11rd_dddd_rrrr", 2),
  MULS("0000_0010_dddd_rrrr", 2),
  MULSU("0000_0011_0ddd_0rrr", 2),
  FMUL("0000_0011_0ddd_1rrr", 2),
  FMULS("0000_0011_1ddd_0rrr", 2),
  FMULSU("0000_0011_1ddd_1rrr", 2),

  RJMP("1100_kkkk_kkkk_kkkk", 2),
  IJMP("1001_0100_0000_1001", 2),
  JMP("1001_010k_kkkk_110k", 3),
  RCALL("1101_kkkk_kkkk_kkkk", 3),
  ICALL("1001_0101_0000_1001", 3),
  CALL("1001_010k_kkkk_111k", 4),
  RET("1001_0101_0000_1000", 4),
  RETI("1001_0101_0001_1000", 4),
  CPSE("0001_00rd_dddd_rrrr", 1),
  CP("0001_01rd_dddd_rrrr", 1),
  CPC("0000_01rd_dddd_rrrr", 1),
  CPI("0011_kkkk_dddd_kkkk", 1),
  SBRC("1111_110d_dddd_0bbb", 1),
  SBRS("1111_111d_dddd_0bbb", 1),
  SBIC("1001_1001_kkkk_kbbb", 1),
  SBIS("1001_1011_kkkk_kbbb", 1),
  BRBS("1111_00kk_kkkk_kbbb", 1),
  BRBC("1111_01kk_kkkk_kbbb", 1),

  SBI("1001_1010_kkkk_kbbb", 2),
  CBI("1001_1000_kkkk_kbbb", 2),
  LSR("1001_010d_dddd_0110", 1),
  ROR("1001_010d_dddd_0111", 1),
  ASR("1001_010d_dddd_0101", 1),
  SWAP("1001_010d_dddd_0010", 1),
  BSET("1001_0100_0bbb_1000", 1),
  BCLR("1001_0100_1bbb_1000", 1),
  BST("1111_101d_dddd_0bbb", 1),
  BLD("1111_100d_dddd_0bbb", 1),

  MOV("0010_11rd_dddd_rrrr", 1),
  MOVW("0000_0001_dddd_rrrr", 1),
  LDI("1110_kkkk_dddd_kkkk", 1),
  LDS("1001_000d_dddd_0000", 2),
  LD_X("1001_000d_dddd_1100", 2),
  LD_X_PLUS("1001_000d_dddd_1101", 2),
  LD_MINUS_X("1001_000d_dddd_1110", 2),
  LD_Y_PLUS("1001_000d_dddd_1001", 2),
  LD_MINUS_Y("1001_000d_dddd_1010", 2),
  LDD_Y("10k0_kk0d_dddd_1kkk", 2),
  LD_Z_PLUS("1001_000d_dddd_0001", 2),
  LD_MINUS_Z("1001_000d_dddd_0010", 2),
  LDD_Z("10k0_kk0d_dddd_0kkk", 2),
  STS("1001_001d_dddd_0000", 2),
  ST_X("1001_001d_dddd_1100", 2),
  ST_X_PLUS("1001_001d_dddd_1101", 2),
  ST_MINUS_X("1001_001d_dddd_1110", 2),
  ST_Y_PLUS("1001_001d_dddd_1001", 2),
  ST_MINUS_Y("1001_001d_dddd_1010", 2),
  STD_Y("10k0_kk1d_dddd_1kkk", 2),
  ST_Z_PLUS("1001_001d_dddd_0001", 2),
  ST_MINUS_Z("1001_001d_dddd_0010", 2),
  STD_Z("10k0_kk1d_dddd_0kkk", 2),
  LPM_R0("1001_0101_1100_1000", 3),
  LPM("1001_000d_dddd_0100", 3),
  LPM_PLUS("1001_000d_dddd_0101", 3),
  SPM("1001_0101_1110_1000", 1),
  IN("1011_0kkd_dddd_kkkk", 1),
  OUT("1011_1kkd_dddd_kkkk", 1),
  PUSH("1001_001d_dddd_1111", 2),
  POP("1001_000d_dddd_1111", 2),

  NOP("0000_0000_0000_0000", 1),
  SLEEP("1001_0101_1000_1000", 1),
  WDR("1001_0101_1010_1000", 1),
  BREAK("1001_0101_1001_1000", 1),

  /** Any other word, those of larger AVRs among them. */
  ILLEGAL("xxxx_xxxx_xxxx_xxxx", 1);

  private static final Opcode[] ALL = values();

  final int cycles;
  private final String pattern;
  private final int fixedBits;
  private final int ones;

  Opcode(String pattern, int cycles) {
    this.pattern = pattern.replace("_", "");
    this.cycles = cycles;
    ones = bitsMarked('1');
    fixedBits = ones | bitsMarked('0');
  }

  static Opcode of(int word) {
    int row = 0;
    while ((word & ALL[row].fixedBits) != ALL[row].ones) {
      row++;
    }
    return ALL[row];
  }

  /** Returns 2 if the next word is this instruction's address, and else 1. */
  int words() {
    return this == JMP || this == CALL || this == LDS || this == STS ? 2 : 1;
  }

  /** Gathers the bits of a word that the pattern marks with a letter. */
  int field(char letter, int word) {
    int value = 0;
    for (int at = pattern.indexOf(letter); at >= 0; at = pattern.indexOf(letter, at + 1)) {
      value = value << 1 | (word >> (15 - at) & 1);
    }
    return value;
  }

  int widthOf(char letter) {
    return Integer.bitCount(bitsMarked(letter));
  }

  private int bitsMarked(char mark) {
    int bits = 0;
    for (int at = 0; at < pattern.length(); at++) {
      bits = bits << 1 | (pattern.charAt(at) == mark ? 1 : 0);
    }
    return bits;
  }
}
