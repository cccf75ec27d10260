package dev.comseg.bench.drive.script;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.text.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The words of one statement, read from left to right. What does not fit throws {@link
 * IllegalArgumentException}.
 */
final class Tokens {
  /** A word, or the text between quotes. */
  record Word(String text, boolean quoted) {}

  private final List<Word> words;
  private final long line;
  private int next;

  Tokens(List<Word> words, long line) {
    this.words = words;
    this.line = line;
  }

  long line() {
    return line;
  }

  boolean hasMore() {
    return next < words.size();
  }

  /** Takes the next word if it is this keyword. */
  boolean accept(String keyword) {
    boolean found =
        hasMore()
            && !words.get(next).quoted
            && bare(words.get(next).text).equalsIgnoreCase(keyword);
    next += found ? 1 : 0;
    return found;
  }

  /** Returns the next word in lower case; {@code wanted} says what is missing if there is none. */
  String word(String wanted) {
    return bare(take(wanted).text).toLowerCase(Locale.ROOT);
  }

  String quoted() {
    Word word = take("text in double quotes");
    if (!word.quoted) {
      throw new IllegalArgumentException("text needs double quotes; write " + quote(word.text));
    }
    return word.text;
  }

  /** Returns all remaining words as one, since a unit may stand apart from its number. */
  String rest(String wanted) {
    StringBuilder rest = new StringBuilder(take(wanted).text);
    while (hasMore()) {
      rest.append(' ').append(take(wanted).text);
    }
    return bare(rest.toString());
  }

  long time() {
    return Quantities.picoseconds(rest("a time such as 2ms"));
  }

  int count(String what, int least, int most) {
    String digits = word(what);
    long value = digits.matches("[0-9]{1,18}") ? Long.parseLong(digits) : -1;
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          quote(digits)
              + " is not "
              + what
              + "; give a decimal number from "
              + least
              + " to the limit of "
              + most);
    }
    return (int) value;
  }

  /** Returns the remaining words as bytes, of which there must be one. */
  int[] bytes() {
    List<Integer> bytes = new ArrayList<>();
    do {
      Word word = take("bytes such as 0C 01");
      if (word.quoted) {
        throw new IllegalArgumentException(
            "bytes take no quotes; for characters use text " + quote(word.text));
      }
      for (String part : word.text.split("[,;]", -1)) {
        if (!part.isEmpty()) {
          bytes.add(Quantities.hexByte(part));
        }
      }
    } while (hasMore() || bytes.isEmpty());
    int[] values = new int[bytes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = bytes.get(i);
    }
    return values;
  }

  void requireEnd() {
    if (hasMore()) {
      throw new IllegalArgumentException(
          quote(words.get(next).text)
              + " is left over; begin a new line, or put # before a comment");
    }
  }

  private Word take(String wanted) {
    if (!hasMore()) {
      throw new IllegalArgumentException("the line ends too soon; add " + wanted);
    }
    return words.get(next++);
  }

  /** Drops the separators that a list or a spreadsheet leaves after a word. */
  private static String bare(String word) {
    int end = word.length();
    while (end > 0 && ",;".indexOf(word.charAt(end - 1)) >= 0) {
      end--;
    }
    return word.substring(0, end);
  }
}
