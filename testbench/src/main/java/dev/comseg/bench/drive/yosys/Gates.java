package dev.comseg.bench.drive.yosys;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Respells the one-bit cells that Yosys's {@code synth} leaves, so that no later step sees them.
 */
final class Gates {
  /** As in {@code $_DFFE_PN0P_}: a letter for each control's polarity, and the reset's value. */
  private static final Pattern FLIP_FLOP =
      Pattern.compile("\\$_(DFF|SDFF|SDFFC|DFFSR|ALDFF|DLATCH)(E?)_([PN01]{1,4})_");

  private Gates() {}

  static Cell asWordCell(Cell gate) {
    if (!gate.type.startsWith("$_")) {
      return gate;
    }
    Matcher name = FLIP_FLOP.matcher(gate.type);
    if (name.matches()) {
      return flipFlop(gate, name.group(1), !name.group(2).isEmpty(), name.group(3));
    }
    return gate.type.equals("$_TBUF_")
        ? gate.as("$tribuf").with("EN", gate.port("E"))
        : gate.as("$" + gate.type.replaceAll("[$_]", "").toLowerCase(Locale.ROOT));
  }

  private static Cell flipFlop(Cell gate, String kind, boolean enabled, String letters) {
    String reset = kind.startsWith("S") ? "SRST" : "ARST";
    List<String> controls =
        switch (kind) {
          case "DLATCH" -> List.of("E=EN");
          case "DFFSR" -> List.of("C=CLK", "S=SET", "R=CLR");
          case "ALDFF" -> List.of("C=CLK", "L=ALOAD");
          default -> gate.has("R") ? List.of("C=CLK", "R=" + reset) : List.of("C=CLK");
        };
    String type = "$" + kind.toLowerCase(Locale.ROOT) + (enabled ? "e" : "");
    Cell cell = new Cell(type, gate.place).with("D", gate.port("D")).with("Q", gate.port("Q"));
    for (int i = 0; i < controls.size(); i++) {
      String[] names = controls.get(i).split("=", 2);
      control(cell, names[1], gate.port(names[0]), letters.charAt(i));
    }
    if (enabled) {
      control(cell, "EN", gate.port("E"), letters.charAt(letters.length() - 1));
    }
    if (gate.has("AD")) {
      cell.with("AD", gate.port("AD"));
    }
    return cell.with(reset + "_VALUE", letters.contains("1") ? "1" : "0");
  }

  private static void control(Cell cell, String port, int[] bits, char polarity) {
    cell.with(port, bits).with(port + "_POLARITY", polarity == 'P' ? "1" : "0");
  }
}
