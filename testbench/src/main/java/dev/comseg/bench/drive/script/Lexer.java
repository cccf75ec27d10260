package dev.comseg.bench.drive.script;

import dev.comseg.bench.drive.script.Tokens.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Splits a line into statements. A brace is one of its own, and so is what follows "; keyword". */
final class Lexer {
  /** A word processor turns straight quotes into these. */
  private static final String OPENING_QUOTES = "\"“„”«";

  private static final String CURLY_CLOSING_QUOTES = "”“»\"";

  private final String text;
  private final long line;
  private final Predicate<String> isKeyword;
  private final List<Tokens> statements = new ArrayList<>();
  private List<Word> words = new ArrayList<>();
  private int at;

  private Lexer(String text, long line, Predicate<String> isKeyword) {
    this.text = text;
    this.line = line;
    this.isKeyword = isKeyword;
  }

  static List<Tokens> split(String text, long line, Predicate<String> isKeyword) {
    Lexer lexer = new Lexer(text, line, isKeyword);
    lexer.run();
    return lexer.statements;
  }

  private void run() {
    while (at < text.length() && !atComment()) {
      char c = text.charAt(at);
      if (isBlank(c) || c == ',') {
        at++;
      } else if (c == ';') {
        semicolon();
      } else if (c == '{' || c == '}') {
        endStatement();
        words.add(new Word(String.valueOf(text.charAt(at++)), false));
        endStatement();
      } else if (OPENING_QUOTES.indexOf(c) >= 0) {
        at++;
        words.add(new Word(untilQuote(c == '"' ? "\"" : CURLY_CLOSING_QUOTES), true));
      } else {
        words.add(new Word(word(), false));
      }
    }
    endStatement();
  }

  /** Between bytes it is only a separator. */
  private void semicolon() {
    do {
      at++;
    } while (at < text.length() && isBlank(text.charAt(at)));
    int start = at;
    if (isKeyword.test(word().toLowerCase(Locale.ROOT))) {
      endStatement();
    }
    at = start;
  }

  private String word() {
    int start = at;
    while (at < text.length() && !atComment() && !endsWord(text.charAt(at))) {
      // A comma inside a word may be a decimal one, but not after a keyword.
      if (text.charAt(at) == ',' && words.isEmpty()) {
        break;
      }
      at++;
    }
    return text.substring(start, at);
  }

  private String untilQuote(String closing) {
    StringBuilder quoted = new StringBuilder();
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (closing.indexOf(c) >= 0) {
        at++;
        return quoted.toString();
      }
      boolean escape =
          c == '\\' && at + 1 < text.length() && "\"\\".indexOf(text.charAt(at + 1)) >= 0;
      quoted.append(escape ? text.charAt(++at) : c);
    }
    throw new IllegalArgumentException(
        "the text has no closing quote; end it with \" on the same line");
  }

  private boolean atComment() {
    return text.charAt(at) == '#' || text.startsWith("//", at);
  }

  private void endStatement() {
    if (!words.isEmpty()) {
      statements.add(new Tokens(words, line));
      words = new ArrayList<>();
    }
  }

  private static boolean endsWord(char c) {
    return isBlank(c) || ";{}".indexOf(c) >= 0 || OPENING_QUOTES.indexOf(c) >= 0;
  }

  /** Text pasted from a web page brings no-break and zero-width spaces along. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
