package dev.comseg.avr.core;

import static dev.comseg.avr.core.Datapath.X;
import static dev.comseg.avr.core.Datapath.Y;
import static dev.comseg.avr.core.Datapath.Z;

/**
 * The instruction set manual as a table: each instruction's encoding, cycles and operation. In an
 * encoding d and r are registers, a is an I/O register, b a bit's number, and k a constant, address
 * or distance. A taken branch and a skip add cycles as they run.
 */
enum Opcode {
  ADD("0000_11rd_dddd_rrrr", 1, (c, d, r, k) -> c.reg[d] = c.alu.add(c.reg[d], c.reg[r], 0)),
  ADC(
      "0001_11rd_dddd_rrrr",
      1,
      (c, d, r, k) -> c.reg[d] = c.alu.add(c.reg[d], c.reg[r], c.alu.carry())),
  ADIW("1001_0110_kkdd_kkkk", 2, (c, d, r, k) -> c.setPair(d, c.alu.addToWord(c.pair(d), k))),
  SUB("0001_10rd_dddd_rrrr", 1, (c, d, r, k) -> c.reg[d] = c.alu.subtract(c.reg[d], c.reg[r])),
  SUBI("0101_kkkk_dddd_kkkk", 1, (c, d, r, k) -> c.reg[d] = c.alu.subtract(c.reg[d], k)),
  SBC(
      "0000_10rd_dddd_rrrr",
      1,
      (c, d, r, k) -> c.reg[d] = c.alu.subtractWithCarry(c.reg[d], c.reg[r])),
  SBCI("0100_kkkk_dddd_kkkk", 1, (c, d, r, k) -> c.reg[d] = c.alu.subtractWithCarry(c.reg[d], k)),
  SBIW("1001_0111_kkdd_kkkk", 2, (c, d, r, k) -> c.setPair(d, c.alu.addToWord(c.pair(d), -k))),
  AND("0010_00rd_dddd_rrrr", 1, (c, d, r, k) -> c.reg[d] = c.alu.logic(c.reg[d] & c.reg[r])),
  ANDI("0111_kkkk_dddd_kkkk", 1, (c, d, r, k) -> c.reg[d] = c.alu.logic(c.reg[d] & k)),
  OR("0010_10rd_dddd_rrrr", 1, (c, d, r, k) -> c.reg[d] = c.alu.logic(c.reg[d] | c.reg[r])),
  ORI("0110_kkkk_dddd_kkkk", 1, (c, d, r, k) -> c.reg[d] = c.alu.logic(c.reg[d] | k)),
  EOR("0010_01rd_dddd_rrrr", 1, (c, d, r, k) -> c.reg[d] = c.alu.logic(c.reg[d] ^ c.reg[r])),
  COM("1001_010d_dddd_0000", 1, (c, d, r, k) -> c.reg[d] = c.alu.complement(c.reg[d])),
  NEG("1001_010d_dddd_0001", 1, (c, d, r, k) -> c.reg[d] = c.alu.subtract(0, c.reg[d])),
  INC("1001_010d_dddd_0011", 1, (c, d, r, k) -> c.reg[d] = c.alu.count(c.reg[d], 1)),
  DEC("1001_010d_dddd_1010", 1, (c, d, r, k) -> c.reg[d] = c.alu.count(c.reg[d], -1)),
  MUL(
      "1001_11rd_dddd_rrrr",
      2,
      (c, d, r, k) -> c.setPair(0, c.alu.product(c.reg[d] * c.reg[r], 0))),
  MULS(
      "0000_0010_dddd_rrrr",
      2,
      (c, d, r, k) -> c.setPair(0, c.alu.product((byte) c.reg[d] * (byte) c.reg[r], 0))),
  MULSU(
      "0000_0011_0ddd_0rrr",
      2,
      (c, d, r, k) -> c.setPair(0, c.alu.product((byte) c.reg[d] * c.reg[r], 0))),
  FMUL(
      "0000_0011_0ddd_1rrr",
      2,
      (c, d, r, k) -> c.setPair(0, c.alu.product(c.reg[d] * c.reg[r], 1))),
  FMULS(
      "0000_0011_1ddd_0rrr",
      2,
      (c, d, r, k) -> c.setPair(0, c.alu.product((byte) c.reg[d] * (byte) c.reg[r], 1))),
  FMULSU(
      "0000_0011_1ddd_1rrr",
      2,
      (c, d, r, k) -> c.setPair(0, c.alu.product((byte) c.reg[d] * c.reg[r], 1))),

  RJMP("1100_kkkk_kkkk_kkkk", 2, Flow.JUMP, (c, d, r, k) -> c.pc = k),
  IJMP("1001_0100_0000_1001", 2, Flow.COMPUTED, (c, d, r, k) -> c.pc = Flash.wrap(c.pair(Z))),
  JMP("1001_010k_kkkk_110k", 3, Flow.JUMP, (c, d, r, k) -> c.pc = k),
  RCALL("1101_kkkk_kkkk_kkkk", 3, Flow.CALL, (c, d, r, k) -> c.call(k)),
  ICALL("1001_0101_0000_1001", 3, Flow.COMPUTED, (c, d, r, k) -> c.call(Flash.wrap(c.pair(Z)))),
  CALL("1001_010k_kkkk_111k", 4, Flow.CALL, (c, d, r, k) -> c.call(k)),
  RET("1001_0101_0000_1000", 4, Flow.COMPUTED, (c, d, r, k) -> c.returnFromCall()),
  RETI("1001_0101_0001_1000", 4, Flow.COMPUTED, (c, d, r, k) -> c.returnFromInterrupt()),
  CPSE("0001_00rd_dddd_rrrr", 1, Flow.SKIP, (c, d, r, k) -> c.skipIf(c.reg[d] == c.reg[r], k)),
  CP("0001_01rd_dddd_rrrr", 1, (c, d, r, k) -> c.alu.subtract(c.reg[d], c.reg[r])),
  CPC("0000_01rd_dddd_rrrr", 1, (c, d, r, k) -> c.alu.subtractWithCarry(c.reg[d], c.reg[r])),
  CPI("0011_kkkk_dddd_kkkk", 1, (c, d, r, k) -> c.alu.subtract(c.reg[d], k)),
  SBRC("1111_110d_dddd_0bbb", 1, Flow.SKIP, (c, d, r, k) -> c.skipIf((c.reg[d] & r) == 0, k)),
  SBRS("1111_111d_dddd_0bbb", 1, Flow.SKIP, (c, d, r, k) -> c.skipIf((c.reg[d] & r) != 0, k)),
  SBIC("1001_1001_aaaa_abbb", 1, Flow.SKIP, (c, d, r, k) -> c.skipIf((c.data.read(d) & r) == 0, k)),
  SBIS("1001_1011_aaaa_abbb", 1, Flow.SKIP, (c, d, r, k) -> c.skipIf((c.data.read(d) & r) != 0, k)),
  BRBS("1111_00kk_kkkk_kbbb", 1, Flow.BRANCH, (c, d, r, k) -> c.branchIf((c.alu.sreg & r) != 0, k)),
  BRBC("1111_01kk_kkkk_kbbb", 1, Flow.BRANCH, (c, d, r, k) -> c.branchIf((c.alu.sreg & r) == 0, k)),

  SBI("1001_1010_aaaa_abbb", 2, Flow.ACCESS, (c, d, r, k) -> c.data.storeBit(d, r, true)),
  CBI("1001_1000_aaaa_abbb", 2, Flow.ACCESS, (c, d, r, k) -> c.data.storeBit(d, r, false)),
  LSR("1001_010d_dddd_0110", 1, (c, d, r, k) -> c.reg[d] = c.alu.shiftRight(c.reg[d], 0)),
  ROR(
      "1001_010d_dddd_0111",
      1,
      (c, d, r, k) -> c.reg[d] = c.alu.shiftRight(c.reg[d], c.alu.carry())),
  ASR(
      "1001_010d_dddd_0101",
      1,
      (c, d, r, k) -> c.reg[d] = c.alu.shiftRight(c.reg[d], c.reg[d] >> 7)),
  SWAP("1001_010d_dddd_0010", 1, (c, d, r, k) -> c.reg[d] = (c.reg[d] << 4 | c.reg[d] >> 4) & 0xFF),
  BSET("1001_0100_0bbb_1000", 1, Flow.ACCESS, (c, d, r, k) -> c.setStatus(c.alu.sreg | r)),
  BCLR("1001_0100_1bbb_1000", 1, (c, d, r, k) -> c.alu.sreg &= ~r),
  BST("1111_101d_dddd_0bbb", 1, (c, d, r, k) -> c.alu.setT((c.reg[d] & r) != 0)),
  BLD("1111_100d_dddd_0bbb", 1, (c, d, r, k) -> c.reg[d] = c.alu.copyT(c.reg[d], r)),

  MOV("0010_11rd_dddd_rrrr", 1, (c, d, r, k) -> c.reg[d] = c.reg[r]),
  MOVW("0000_0001_dddd_rrrr", 1, (c, d, r, k) -> c.setPair(d, c.pair(r))),
  LDI("1110_kkkk_dddd_kkkk", 1, (c, d, r, k) -> c.reg[d] = k),
  LDS("1001_000d_dddd_0000", 2, Flow.ACCESS, (c, d, r, k) -> c.reg[d] = c.data.load(k)),
  LD_X("1001_000d_dddd_1100", 2, Flow.ACCESS, (c, d, r, k) -> c.reg[d] = c.data.load(c.pair(X))),
  LD_X_PLUS(
      "1001_000d_dddd_1101",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.reg[d] = c.data.load(c.postIncrement(X))),
  LD_MINUS_X(
      "1001_000d_dddd_1110",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.reg[d] = c.data.load(c.preDecrement(X))),
  LD_Y_PLUS(
      "1001_000d_dddd_1001",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.reg[d] = c.data.load(c.postIncrement(Y))),
  LD_MINUS_Y(
      "1001_000d_dddd_1010",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.reg[d] = c.data.load(c.preDecrement(Y))),
  LDD_Y(
      "10k0_kk0d_dddd_1kkk",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.reg[d] = c.data.load(c.displaced(Y, k))),
  LD_Z_PLUS(
      "1001_000d_dddd_0001",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.reg[d] = c.data.load(c.postIncrement(Z))),
  LD_MINUS_Z(
      "1001_000d_dddd_0010",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.reg[d] = c.data.load(c.preDecrement(Z))),
  LDD_Z(
      "10k0_kk0d_dddd_0kkk",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.reg[d] = c.data.load(c.displaced(Z, k))),
  STS("1001_001d_dddd_0000", 2, Flow.ACCESS, (c, d, r, k) -> c.data.store(k, c.reg[d])),
  ST_X("1001_001d_dddd_1100", 2, Flow.ACCESS, (c, d, r, k) -> c.data.store(c.pair(X), c.reg[d])),
  ST_X_PLUS(
      "1001_001d_dddd_1101",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.store(c.postIncrement(X), c.reg[d])),
  ST_MINUS_X(
      "1001_001d_dddd_1110",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.store(c.preDecrement(X), c.reg[d])),
  ST_Y_PLUS(
      "1001_001d_dddd_1001",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.store(c.postIncrement(Y), c.reg[d])),
  ST_MINUS_Y(
      "1001_001d_dddd_1010",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.store(c.preDecrement(Y), c.reg[d])),
  STD_Y(
      "10k0_kk1d_dddd_1kkk",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.store(c.displaced(Y, k), c.reg[d])),
  ST_Z_PLUS(
      "1001_001d_dddd_0001",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.store(c.postIncrement(Z), c.reg[d])),
  ST_MINUS_Z(
      "1001_001d_dddd_0010",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.store(c.preDecrement(Z), c.reg[d])),
  STD_Z(
      "10k0_kk1d_dddd_0kkk",
      2,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.store(c.displaced(Z, k), c.reg[d])),
  LPM_R0("1001_0101_1100_1000", 3, (c, d, r, k) -> c.reg[d] = c.flash.byteAt(c.pair(Z))),
  LPM("1001_000d_dddd_0100", 3, (c, d, r, k) -> c.reg[d] = c.flash.byteAt(c.pair(Z))),
  LPM_PLUS("1001_000d_dddd_0101", 3, (c, d, r, k) -> c.reg[d] = c.flash.byteAt(c.postIncrement(Z))),
  SPM(
      "1001_0101_1110_1000",
      1,
      Flow.ACCESS,
      (c, d, r, k) -> c.data.unmodelled("writing to c.flash (SPM)")),
  IN("1011_0kkd_dddd_kkkk", 1, Flow.ACCESS, (c, d, r, k) -> c.reg[d] = c.data.read(k)),
  OUT("1011_1kkd_dddd_kkkk", 1, Flow.ACCESS, (c, d, r, k) -> c.data.write(k, c.reg[d])),
  PUSH("1001_001d_dddd_1111", 2, Flow.ACCESS, (c, d, r, k) -> c.push(c.reg[d])),
  POP("1001_000d_dddd_1111", 2, Flow.ACCESS, (c, d, r, k) -> c.reg[d] = c.pop()),

  NOP("0000_0000_0000_0000", 1, (c, d, r, k) -> {}),
  SLEEP("1001_0101_1000_1000", 1, Flow.ACCESS, (c, d, r, k) -> c.sleep()),
  WDR("1001_0101_1010_1000", 1, Flow.ACCESS, (c, d, r, k) -> c.restartWatchdog()),
  /** It stops only a processor that has a debugger. */
  BREAK("1001_0101_1001_1000", 1, (c, d, r, k) -> {}),

  /** Any other word, those of larger AVRs among them. */
  ILLEGAL("xxxx_xxxx_xxxx_xxxx", 1, Flow.ACCESS, (c, d, r, k) -> {});

  /** What an instruction does to a core, given the operands of a {@link DecodedWord}. */
  interface Operation {
    void run(Datapath c, int d, int r, int k);
  }

  /** What comes after an instruction. */
  enum Flow {
    /** The next one. Only registers and flags change, so the time does not matter. */
    PLAIN,
    /** The next one, but a peripheral or the interrupts may have been touched. */
    ACCESS,
    JUMP,
    CALL,
    BRANCH,
    SKIP,
    /** One whose address is in Z or on the stack. */
    COMPUTED
  }

  private static final Opcode[] ALL = values();

  final int cycles;
  final Flow flow;

  @SuppressWarnings("ImmutableEnumChecker") // no operation has state
  final Operation operation;

  private final String pattern;
  private final int fixedBits;
  private final int ones;

  Opcode(String pattern, int cycles, Operation operation) {
    this(pattern, cycles, Flow.PLAIN, operation);
  }

  Opcode(String pattern, int cycles, Flow flow, Operation operation) {
    this.flow = flow;
    this.operation = operation;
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
