package dev.comseg.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Text that knows where it may be broken: between its parts, the outermost first. */
final class Wrappable {
  static final int LINE_WIDTH = 100;
  private static final int CONTINUATION = 4;

  private final String open;
  private final List<Wrappable> parts;
  private final String close;
  private final boolean linePerPart;
  private final String flat;

  private Wrappable(String open, List<Wrappable> parts, String close, boolean linePerPart) {
    this.open = open;
    this.parts = parts;
    this.close = close;
    this.linePerPart = linePerPart;
    flat = parts.stream().map(part -> part.flat).collect(Collectors.joining(" ", open, close));
  }

  static Wrappable of(String text) {
    return new Wrappable(text, List.of(), "", false);
  }

  /** Joins parts with spaces, as many on each line as fit. */
  static Wrappable filled(List<Wrappable> parts) {
    return new Wrappable("", parts, "", false);
  }

  /** Joins parts with spaces if all fit on one line, and otherwise gives each its own. */
  static Wrappable stacked(List<Wrappable> parts) {
    return new Wrappable("", parts, "", true);
  }

  /** Returns the items with commas between them. */
  static Wrappable list(List<Wrappable> items) {
    List<Wrappable> parts = new ArrayList<>(items);
    for (int i = 0; i < parts.size() - 1; i++) {
      parts.set(i, parts.get(i).within("", ","));
    }
    return filled(parts);
  }

  Wrappable within(String before, String after) {
    return new Wrappable(before + open, parts, close + after, linePerPart);
  }

  /** Returns this and then another, which moves to a new line rather than be broken. */
  Wrappable then(Wrappable next) {
    return filled(List.of(this, next));
  }

  /** Returns whole lines, the first of them indented by so many spaces. */
  String lines(int indent) {
    StringBuilder out = new StringBuilder(" ".repeat(indent));
    append(out, indent + CONTINUATION, 0);
    return out.append('\n').toString();
  }

  @Override
  public String toString() {
    return flat;
  }

  /** Returns whether it stayed on one line, given that {@code tail} characters must follow it. */
  private boolean append(StringBuilder out, int indent, int tail) {
    if (parts.isEmpty() || fits(out, tail)) {
      out.append(flat);
      return true;
    }
    out.append(open);
    boolean unbroken = true;
    for (int i = 0; i < parts.size(); i++) {
      Wrappable part = parts.get(i);
      int after = i == parts.size() - 1 ? close.length() + tail : 0;
      if (i > 0) {
        boolean sameLine = unbroken && !linePerPart && part.fits(out, after + 1);
        out.append(sameLine ? " " : "\n" + " ".repeat(indent));
      }
      unbroken = part.append(out, indent + CONTINUATION / 2, after);
    }
    out.append(close);
    return false;
  }

  private boolean fits(StringBuilder out, int tail) {
    int column = out.length() - out.lastIndexOf("\n") - 1;
    return column + flat.length() + tail <= LINE_WIDTH;
  }
}
