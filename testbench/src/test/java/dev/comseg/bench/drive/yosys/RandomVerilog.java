package dev.comseg.bench.drive.yosys;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded module that uses every operator and kind of register, on signed and unequal widths. */
final class RandomVerilog {
  /** An operand that could give x, as a divisor or an index can, is kept in range. */
  private static final List<String> FORMS =
      List.of(
          "~A",
          "-A",
          "+A",
          "!A",
          "&A",
          "|A",
          "^A",
          "~^A",
          "A & B",
          "A | B",
          "A ^ B",
          "A ~^ B",
          "A + B",
          "A - B",
          "A * B",
          "A && B",
          "A || B",
          "A == B",
          "A != B",
          "A === B",
          "A !== B",
          "A < B",
          "A <= B",
          "A > B",
          "A >= B",
          "A << S",
          "A >> S",
          "A <<< S",
          "A >>> S",
          "A >> B",
          "A ? B : C",
          "{A, B}",
          "{3{A}}",
          "B == 0 ? A : A / B",
          "B == 0 ? A : A % B",
          "A ** S[1:0]",
          "wide[S +: 5]",
          "wide[$signed(S) + 40]",
          "(A + B) >>> 1",
          "rom[S[2:0] + 4'd2]",
          "ram[S[1:0]]");

  private static final int[] WIDTHS = {1, 2, 3, 5, 8, 13, 31, 32, 33, 64, 65, 70};

  record Signal(String name, int width) {}

  final List<Signal> inputs = new ArrayList<>();
  final List<Signal> outputs = new ArrayList<>();

  private final Random random;
  private final List<Signal> operands = new ArrayList<>();
  private final List<String> ports = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();

  RandomVerilog(long seed, int widest) {
    random = new Random(seed);
    for (String name : List.of("clk", "rst", "set", "load")) {
      input(name, 1, "");
    }
    input("wide", 80, "");
    input("s", 6, "");
    for (int i = 0; i < 8; i++) {
      operands.add(input("i" + i, width(widest), signedness()));
    }
    memories();
    registers(widest);
    for (String form : FORMS) {
      Signal y = output("wire", width(widest));
      line("assign %s = %s;", y.name(), fill(form));
      if (form.matches(".*[-+^].*")) {
        operands.add(y); // the others soon come down to all zeros or all ones
      }
    }
    cases(widest);
  }

  String text() {
    return "module dut(" + String.join(", ", ports) + ");\n" + body + "endmodule\n";
  }

  private void memories() {
    line("reg [8:0] rom [2:9]; reg [11:0] ram [0:3]; initial begin");
    for (int i = 0; i < 8; i++) {
      line("rom[%d] = %d; ram[%d] = %d;", i + 2, random.nextInt(512), i % 4, random.nextInt(4096));
    }
    line("end always @(posedge clk) begin");
    line(fill("if (^A) ram[s[1:0]][7:0] <= wide; if (^C) ram[s[2:1]][11:4] <= ~wide;"));
    line("end");
  }

  private void registers(int widest) {
    String clocked = "Q <= A + B;";
    List<String> kinds =
        List.of(
            "always @(posedge clk) " + clocked,
            "always @(negedge clk) if (^s) " + clocked,
            "always @(posedge clk) if (^s) Q <= 5; else if (^C) " + clocked,
            "always @(posedge clk) if (^C) begin if (^s) Q <= 6; else " + clocked + " end",
            "always @(posedge clk or posedge rst) if (rst) Q <= 1; else " + clocked,
            "always @(posedge clk or negedge rst) if (!rst) Q <= 2; else if (^C) " + clocked,
            "always @(posedge clk or posedge load) if (load) Q <= wide; else " + clocked,
            "always @(posedge clk or posedge rst or posedge set)"
                + " if (rst) Q <= 0; else if (set) Q <= ~0; else Q <= i0 + i1;",
            "always @(posedge half) " + clocked,
            "always @(posedge clk) Q <= ram[s[3:2]];",
            "always @(posedge clk) Q[s[0]] <= ^A;");
    line("reg half = 0; always @(posedge clk) half <= !half;");
    for (String kind : kinds) {
      Signal q = output("reg", Math.max(2, width(widest)));
      line("initial %s = 1;", q.name());
      line(fill(kind).replace("Q", q.name()));
      if (!kind.contains("posedge set")) {
        operands.add(q);
      }
    }
  }

  private void cases(int widest) {
    for (int arms : new int[] {3, 40}) {
      Signal y = output("reg", width(widest));
      line("always @* case (s)");
      for (int i = 0; i < arms; i++) {
        line("%d: %s = %s;", i, y.name(), fill("A"));
      }
      line("default: %s = %s; endcase", y.name(), fill("B"));
    }
    line("assign %s = {o%d[6:0] ^ wide[6:0], s[0]};", output("wire", 8).name(), outputs.size() - 1);
    line(fill("assign %s = s[0] ? A : s[1] ? 8'bz : wide[7:0];"), output("wire", 1).name());
    Signal held = output("reg", 4);
    line("initial %s = 3;", held.name());
    line("always @(posedge clk) if (s[0]) %s <= s[1] ? 4'bz : wide[3:0];", held.name());
  }

  private String fill(String form) {
    String text = form.replace("S", "s");
    for (String place : List.of("A", "B", "C")) {
      text = text.replace(place, operands.get(random.nextInt(operands.size())).name());
    }
    return text;
  }

  private Signal input(String name, int width, String signedness) {
    ports.add("input %s[%d:0] %s".formatted(signedness, width - 1, name));
    inputs.add(new Signal(name, width));
    return inputs.get(inputs.size() - 1);
  }

  private Signal output(String kind, int width) {
    Signal signal = new Signal("o" + outputs.size(), width);
    ports.add("output %s %s[%d:0] %s".formatted(kind, signedness(), width - 1, signal.name()));
    outputs.add(signal);
    return signal;
  }

  private int width(int widest) {
    return Math.min(widest, WIDTHS[random.nextInt(WIDTHS.length)]);
  }

  private String signedness() {
    return random.nextInt(3) > 0 ? "signed " : "";
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void line(String format, Object... values) {
    body.append(values.length == 0 ? format : format.formatted(values)).append('\n');
  }
}
