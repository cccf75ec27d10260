package dev.comseg.avr;

import java.util.List;
import java.util.Random;

/**
 * Writes random assembly with every instruction in it, but those that wait or reach a peripheral.
 */
final class RandomProgram {
  private static final List<Integer> EDGE_VALUES = List.of(0, 1, 0x0F, 0x10, 0x7F, 0x80, 0xFF);
  private static final String GPIOR0 = "0x1e";

  private final Random random;

  RandomProgram(long seed) {
    random = new Random(seed);
  }

  String write(int blocks) {
    StringBuilder text = new StringBuilder("start:\n");
    for (int i = 0; i < blocks; i++) {
      text.append(block()).append('\n');
    }
    return text.append("jmp start\n").toString();
  }

  private String block() {
    return switch (random.nextInt(16)) {
      case 0 -> pick("brbs", "brbc") + " " + bit() + ", 1f\n" + single() + "\n1:";
      case 1 -> skip() + "\n" + skippable();
      case 2, 3 -> indirect();
      case 4 -> pick("rjmp 1f", "jmp 1f", toZ("pm(1f)") + "ijmp") + "\n" + single() + "\n1:";
      case 5 ->
          pick("rcall 1f", "call 1f", toZ("pm(1f)") + "icall")
              + "\nrjmp 2f\n1: "
              + single()
              + pick("\nret", "\nreti")
              + "\n2:";
      case 6 -> "push " + any() + "\n" + single() + "\npop " + any();
      case 7 -> toZ(String.valueOf(random.nextInt(999))) + pick("lpm", "lpm r5, Z", "lpm r9, Z+");
      default -> single();
    };
  }

  private String single() {
    return switch (random.nextInt(14)) {
      case 0, 1, 2 ->
          pick("add", "adc", "sub", "sbc", "and", "or", "eor", "cp", "cpc", "mov", "mul")
              + operands(any(), any());
      case 3, 4 -> pick("subi", "sbci", "andi", "ori", "cpi") + operands(upper(16), value());
      case 5, 6 -> "ldi" + operands(upper(16), value());
      case 7 -> pick("com", "neg", "inc", "dec", "lsr", "ror", "asr", "swap") + " " + any();
      case 8 -> pick("adiw", "sbiw") + operands(pick("24", "26", "28", "30"), random.nextInt(64));
      case 9 ->
          pick(
              "muls" + operands(upper(16), upper(16)),
              pick("mulsu", "fmul", "fmuls", "fmulsu") + operands(upper(8), upper(8)),
              "movw" + operands(2 * random.nextInt(16), 2 * random.nextInt(16)));
      case 10 -> pick(pick("bset ", "bclr ") + bit(), pick("bst", "bld") + operands(any(), bit()));
      case 11 -> pick("lds" + operands(any(), ram()), "sts" + operands(ram(), any()));
      case 12 -> pick(pick("sbi", "cbi") + operands(GPIOR0, bit()), "nop", "wdr");
      default -> {
        String port = pick(GPIOR0, "0x3f");
        yield pick("in" + operands(any(), port), "out" + operands(port, any()));
      }
    };
  }

  /** simavr 1.6 takes an ADIW or SBIW whose constant ends in C to F for two words long. */
  private String skippable() {
    String next = single();
    return next.contains("iw ") && Integer.parseInt(next.split(", ", 2)[1]) % 16 >= 12
        ? "nop"
        : next;
  }

  private String skip() {
    return pick(
        "cpse" + operands(any(), any()),
        pick("sbrc", "sbrs") + operands(any(), bit()),
        pick("sbic", "sbis") + operands(GPIOR0, bit()));
  }

  /** The manual leaves the result undefined if the register is part of the moving pointer. */
  private String indirect() {
    int which = random.nextInt(3);
    String pointer = "XYZ".substring(which, which + 1);
    String mode = pick(pointer, pointer + "+", "-" + pointer, pointer + "+" + random.nextInt(64));
    if (which == 0 && mode.length() > 2) {
      mode = pointer;
    }
    String suffix = mode.length() > 2 ? "d" : "";
    int register = random.nextInt(26);
    return "ldi %d, %d\n".formatted(27 + 2 * which, 2 + random.nextInt(5))
        + pick("ld" + suffix + operands(register, mode), "st" + suffix + operands(mode, register));
  }

  private static String toZ(String value) {
    return "ldi r30, lo8(%s)\nldi r31, hi8(%s)\n".formatted(value, value);
  }

  private static String operands(Object first, Object second) {
    return " " + first + ", " + second;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private int any() {
    return random.nextInt(32);
  }

  private int upper(int count) {
    return 16 + random.nextInt(count);
  }

  private int bit() {
    return random.nextInt(8);
  }

  private int ram() {
    return 0x100 + random.nextInt(0x700);
  }

  private int value() {
    return random.nextBoolean()
        ? EDGE_VALUES.get(random.nextInt(EDGE_VALUES.size()))
        : random.nextInt(256);
  }
}
