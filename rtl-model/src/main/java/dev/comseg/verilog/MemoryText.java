package dev.comseg.verilog;

import dev.comseg.netlist.Ram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Prints a memory as an array, and its contents as initial blocks that need no other file. The
 * array is filled up with zeros to a word for every address, since a range check between a memory
 * and its output register would keep it from becoming a block RAM.
 */
final class MemoryText {
  /** The time that Yosys takes over one initial block grows with the square of its length. */
  private static final int LINES_IN_PAGE = 16;

  private static final int LONGEST_LINE = 16;
  private static final int DIGITS_IN_LINE = 48;

  private final Ram ram;
  private final LocalNames names;
  private final List<BigInteger> words;
  private final int digits;
  private final int wordsInLine;

  MemoryText(Ram ram, LocalNames names) {
    this.ram = ram;
    this.names = names;
    words = new ArrayList<>(ram.contents());
    words.addAll(Collections.nCopies((1 << ram.addressWidth()) - ram.depth(), BigInteger.ZERO));
    digits = Numbers.hexDigits(BigInteger.ZERO, ram.width()).length();
    wordsInLine =
        Integer.highestOneBit(Math.max(1, Math.min(LONGEST_LINE, DIGITS_IN_LINE / digits)));
  }

  String declaration() {
    String word = ram.width() == 1 ? "" : "[" + (ram.width() - 1) + ":0] ";
    return "  reg  " + word + names.of(ram) + " [0:" + (words.size() - 1) + "];\n";
  }

  String contents() {
    String name = names.of(ram);
    String i = names.shared("i");
    if (words.stream().allMatch(word -> word.signum() == 0)) {
      return Template.load(
          "zeros.v",
          Map.of(
              "block",
              names.fresh(name + "_at_power_on"),
              "ram",
              name,
              "i",
              i,
              "count",
              Integer.toString(words.size()),
              "width",
              Integer.toString(ram.width())));
    }
    List<String> pages = new ArrayList<>();
    for (int first = 0; first < words.size(); first += LINES_IN_PAGE * wordsInLine) {
      int count = Math.min(LINES_IN_PAGE * wordsInLine, words.size() - first);
      pages.add(
          Template.load(
              "page.v",
              Map.of(
                  "block", names.fresh(name + "_from_" + address(first)),
                  "ram", name,
                  "i", i,
                  "words", names.shared("WORDS"),
                  "lines", lines(first, first + count),
                  "first", first == 0 ? "" : "'h" + address(first) + " + ",
                  "count", Integer.toString(count),
                  "last", Integer.toString(count - 1),
                  "stride", Integer.toString(4 * digits),
                  "width", Integer.toString(ram.width()))));
    }
    return String.join("\n", pages);
  }

  /** Returns words in hexadecimal, each line with the address of its first. */
  private String lines(int first, int end) {
    List<String> lines = new ArrayList<>();
    for (int from = first; from < end; from += wordsInLine) {
      int to = Math.min(from + wordsInLine, end);
      List<String> hex =
          words.subList(from, to).stream()
              .map(word -> Numbers.hexDigits(word, ram.width()))
              .toList();
      String number = 4 * digits * hex.size() + "'h" + String.join("_", hex);
      lines.add("      " + number + (to < end ? "," : " ") + "  // " + address(from));
    }
    return String.join("\n", lines);
  }

  private String address(int index) {
    return Numbers.hexDigits(BigInteger.valueOf(index), ram.addressWidth());
  }
}
