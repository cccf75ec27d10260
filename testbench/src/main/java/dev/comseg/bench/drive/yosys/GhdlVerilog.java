package dev.comseg.bench.drive.yosys;

import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repairs the Verilog that GHDL 2.0 writes, some of which is wrong without being illegal. What it
 * leaves out is taken from its VHDL of the same netlist. Correct Verilog passes unchanged.
 */
final class GhdlVerilog {
  private record Repair(Pattern wrong, String right) {
    Repair(String wrong, String right) {
      this(Pattern.compile(wrong), right);
    }
  }

  private static final List<Repair> REPAIRS =
      List.of(
          // Signed operations are written as unsigned ones.
          new Repair("= (\\$signed\\(\\S+\\)) >> ", "= $1 >>> "),
          new Repair(
              "= ([^$\\s]+) ([/%]) (\\S+); // s(div|rem)", "= \\$signed($1) $2 \\$signed($3);"),
          new Repair(
              "= ([^$\\s]+) % (\\S+); // smod",
              "= \\$signed($1) % \\$signed($2) + (\\$signed($1) % \\$signed($2) != 0"
                  + " && (\\$signed($1) < 0) != (\\$signed($2) < 0) ? \\$signed($2) : 0);"),
          // These are written in VHDL.
          new Repair(
              "^  (\\w+) <= std_logic_vector\\(abs \\$signed\\((\\S+)\\)\\);",
              "  assign $1 = \\$signed($2) < 0 ? -$2 : $2;"),
          new Repair("^  (\\w+) <= (\\S+) when (.*) else (\\S+);", "  assign $1 = $3 ? $2 : $4;"));

  /** Verilog's reserved words that are plain names in VHDL, and that GHDL itself never writes. */
  private static final String RESERVED =
      "automatic|buf|cell|config|deassign|design|disable|edge|event|force|forever|fork|genvar|include"
          + "|instance|integer|join|large|medium|parameter|primitive|real|release|repeat|signed|small"
          + "|specify|table|task|time|tran|tri|unsigned|wand|wor";

  /** Those that it does write begin their lines, or follow an opening bracket in a port list. */
  private static final Pattern NAME_IS_RESERVED =
      Pattern.compile(
          "(?<![\\w$'\\\\])(?:("
              + RESERVED
              + ")|(input|output|wire|reg|initial|always|assign|module|default))(?![\\w$])");

  private static final Pattern STRING_OF_BITS = Pattern.compile("\"([01XZ]+)\"");
  private static final Pattern CASE_ARM = Pattern.compile(" +\\d+'b[01]+: (\\w+) <= .*");
  private static final Pattern OTHERS =
      Pattern.compile("(?m)^  with .* select (\\w+) <=\\n(?:.* when \".*\\n)*+ +(.*) when others;");
  private static final Pattern LOOSE_EDGE = Pattern.compile("= 1'b0; // (pos|neg)edge");

  private final List<String> lines;
  private final Map<String, String> defaults = new HashMap<>();
  private final UnaryOperator<String> placeOfMention;

  GhdlVerilog(String verilog, String vhdl, UnaryOperator<String> placeOfMention) {
    lines = verilog.lines().toList();
    this.placeOfMention = placeOfMention;
    OTHERS
        .matcher(vhdl)
        .results()
        .forEach(arm -> defaults.put(arm.group(1), asVerilog(arm.group(2))));
  }

  /** Returns the text, with every line where it was. */
  String repaired() {
    List<String> repaired = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (LOOSE_EDGE.matcher(line).find()) {
        throw new BadInputException(
            placeOf(i + 1),
            "this GHDL cannot make a register of what is assigned on this clock edge by a varying"
                + " index; give it a reset, or use a later GHDL");
      }
      Matcher arm = CASE_ARM.matcher(line);
      String otherwise =
          arm.matches() && text(i + 1).equals("endcase") ? defaults.get(arm.group(1)) : null;
      for (Repair repair : REPAIRS) {
        line = repair.wrong().matcher(line).replaceFirst(repair.right());
      }
      line = escaped(line);
      if (otherwise != null) {
        line += escaped(" default: " + arm.group(1) + " <= " + otherwise + ";");
      } else if (isSignalsInitial(i) || isSignalsInitial(i - 1)) {
        line = "";
      }
      repaired.add(
          STRING_OF_BITS
              .matcher(line)
              .replaceAll(bits -> bits.group(1).length() + "'b" + bits.group(1)));
    }
    return String.join("\n", repaired) + "\n";
  }

  /** Returns the VHDL's file and line, which GHDL notes before each statement. */
  String placeOf(int line) {
    for (int i = Math.min(line, lines.size()) - 1; i >= 0; i--) {
      if (lines.get(i).strip().startsWith("/* source")) {
        return placeOfMention.apply(lines.get(i));
      }
    }
    return placeOfMention.apply("");
  }

  /** A signal's initial value is its register's too. Yosys refuses it on any other driver. */
  private boolean isSignalsInitial(int index) {
    return text(index).equals("initial") && text(index - 1).endsWith("(isignal)");
  }

  private String text(int index) {
    return index >= 0 && index < lines.size() ? lines.get(index).strip() : "";
  }

  private static String escaped(String line) {
    return NAME_IS_RESERVED
        .matcher(line)
        .replaceAll(
            word -> {
              boolean first = line.substring(0, word.start()).matches("[ (]*");
              boolean assigned = line.substring(word.end()).matches("(\\[.*])? <?= .*");
              boolean keyword = word.group(2) != null && first && !assigned;
              return keyword ? word.group() : "\\\\" + word.group() + " ";
            });
  }

  private static String asVerilog(String value) {
    return value
        .replaceFirst("^\\((\\d+) downto 0 => '(.)'\\)$", "{($1 + 1){1'b$2}}")
        .replaceFirst("^'(.)'$", "1'b$1");
  }
}
