package dev.comseg.verilog;

import java.util.List;
import java.util.stream.Collectors;

/** The fixed forms of a Verilog file. */
public final class Syntax {
  private Syntax() {}

  /** Returns a file, which leaves the compiler's defaults as it found them. */
  static String file(String module) {
    return "`timescale 1ns / 1ps\n`default_nettype none\n\n" + module + "\n`default_nettype wire\n";
  }

  /** Returns a module, with a blank line between those paragraphs that are not empty. */
  static String module(String comment, String name, List<String> ports, List<String> paragraphs) {
    String header = ports.isEmpty() ? "" : " (\n  " + String.join(",\n  ", ports) + "\n)";
    String body =
        paragraphs.stream()
            .filter(paragraph -> !paragraph.isEmpty())
            .collect(Collectors.joining("\n"));
    return comment(comment, 0) + "module " + name + header + ";\n\n" + body + "\nendmodule\n";
  }

  /** Returns an instance, whose connections go on its one line if they fit. */
  public static String instance(String module, String name, List<String> connections) {
    String start = "  " + module + " " + name + " (";
    String line = start + String.join(", ", connections) + ");";
    return line.length() <= Wrappable.LINE_WIDTH
        ? line + "\n"
        : start + "\n    " + String.join(",\n    ", connections) + "\n  );\n";
  }

  /** Returns wrapped comment lines. The text stays a comment, whatever it holds. */
  static String comment(String text, int indent) {
    String lead = " ".repeat(indent) + "//";
    StringBuilder out = new StringBuilder(lead);
    int column = lead.length();
    for (String word : text.strip().split("[\\s\\p{Cntrl}]+", -1)) {
      // Tools take a comment that begins with one of their names for a directive.
      boolean directive = word.matches("(?i)(verilator|synopsys|synthesis|pragma|cadence).*");
      if (column + 1 + word.length() > Wrappable.LINE_WIDTH
          && column > lead.length()
          && !directive) {
        out.append('\n').append(lead);
        column = lead.length();
      }
      out.append(' ').append(word);
      column += 1 + word.length();
    }
    return out.append('\n').toString();
  }
}
