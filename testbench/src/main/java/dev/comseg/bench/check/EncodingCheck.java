package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Prose;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.font.FontTable;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notices text that was made for a terminal: with line endings, or in UTF-8. */
final class EncodingCheck extends Check {
  private static final int CR = 0x0D;
  private static final int LF = 0x0A;

  /** Text is judged when it ends, or at the first plain character after so many codes. */
  private static final int LONG_ENOUGH = 64;

  private static final int LONGEST = 512;

  private final Controller chip;
  private final CgramCheck patterns;

  /** The codes since the last instruction, and those among them that are not printable ASCII. */
  private final StringBuilder codes = new StringBuilder();

  private final Map<Integer, Transfer> unusual = new HashMap<>();

  private final Map<Integer, Transfer> lineEndings = new HashMap<>();
  private @Nullable Fault utf8;
  private long utf8Time;

  EncodingCheck(Controller chip, CgramCheck patterns) {
    this.chip = chip;
    this.patterns = patterns;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.wroteText()) {
      boolean plain = Prose.isPrintable(transfer.value());
      if (!plain && (transfer.value() > CR || chip.showsCgram())) {
        unusual.put(codes.length(), transfer);
      }
      codes.append((char) transfer.value());
      if (codes.length() >= (plain ? LONG_ENOUGH : LONGEST)) {
        reset();
        codes.append(plain ? (char) transfer.value() : ' ');
      }
    } else if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
      reset();
    }
  }

  @Override
  public void reset() {
    if (!unusual.isEmpty()) {
      lineEndingsNow().forEach(lineEndings::putIfAbsent);
      if (utf8 == null) {
        findUtf8(
            (time, fault) -> {
              utf8 = fault;
              utf8Time = time;
            });
      }
      unusual.clear();
    }
    codes.setLength(0);
  }

  @Override
  public void forget() {
    reset();
    lineEndings.clear();
    utf8 = null;
  }

  @Override
  public void atEnd(Reporter last) {
    if (utf8 != null) {
      last.reportAt(utf8Time, utf8);
    } else if (!unusual.isEmpty()) {
      findUtf8(last::reportAt);
    }
    Map<Integer, Transfer> endings = lineEndingsNow();
    endings.putAll(lineEndings);
    // Both codes are also those of custom characters, so one with a pattern is taken as meant.
    if (!endings.keySet().stream().allMatch(patterns::defines)) {
      long time = endings.values().stream().mapToLong(Transfer::time).min().orElseThrow();
      String sent =
          String.join(" ", Stream.of(CR, LF).filter(endings::containsKey).map(Units::hex).toList());
      last.reportAt(
          time,
          Fault.warning(
              Rule.TEXT_ENCODING,
              "line ending",
              "The text likely holds a line ending: "
                  + sent
                  + " stands beside it, and has no CGRAM pattern",
              "The chip knows no line endings. It shows each byte as a custom character, and stays on its row.",
              "Use print, not println, and set the address of the next row."));
    }
  }

  /**
   * Returns the first CR and LF that stand beside text. A tour of the font has them among 0B and
   * 0C.
   */
  private Map<Integer, Transfer> lineEndingsNow() {
    Map<Integer, Transfer> found = new HashMap<>();
    for (int at = 0; at < codes.length(); at++) {
      int code = codes.charAt(at);
      boolean pair = (code == CR && codeAt(at + 1) == LF) || (code == LF && codeAt(at - 1) == CR);
      Transfer transfer = unusual.get(at);
      if (transfer != null
          && (code == CR || code == LF)
          && (pair || Prose.isPrintable(codeAt(at - 1)) || Prose.isPrintable(codeAt(at + 1)))) {
        found.putIfAbsent(code, transfer);
      }
    }
    return found;
  }

  private int codeAt(int at) {
    return at >= 0 && at < codes.length() ? codes.charAt(at) : -1;
  }

  private void findUtf8(BiConsumer<Long, Fault> found) {
    FontTable table = unusual.values().iterator().next().fontTable();
    Utf8.firstIn(codes, table)
        .ifPresent(
            sequence -> {
              String bytes =
                  String.join(
                      " ",
                      codes
                          .subSequence(sequence.from(), sequence.to())
                          .chars()
                          .mapToObj(Units::hex)
                          .toList());
              String name = "'" + Character.toString(sequence.character()) + "'";
              found.accept(
                  Objects.requireNonNull(unusual.get(sequence.from())).time(),
                  Fault.warning(
                      Rule.TEXT_ENCODING,
                      "UTF-8",
                      "The text is likely UTF-8: " + bytes + " is " + name + " in it",
                      "The chip shows each byte as a character of its own ROM.",
                      cure(table, sequence.character(), name)));
            });
  }

  private static String cure(FontTable table, int character, String name) {
    try {
      return "Send "
          + HexFormat.ofDelimiter(" ")
              .withUpperCase()
              .formatHex(table.encode(Character.toString(character)))
          + " for "
          + name
          + ".";
    } catch (IllegalArgumentException notInThisTable) {
      return "This font table has no "
          + name
          + "; draw it in the CGRAM, or use a table that has it.";
    }
  }
}
