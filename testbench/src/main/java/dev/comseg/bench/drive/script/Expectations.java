package dev.comseg.bench.drive.script;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Quantities;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.font.FontTable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The {@code expect} statements. One that fails is noted, and the script goes on. */
final class Expectations {
  private static final List<String> SUBJECTS =
      List.of("row", "dots", "icons", "read", "reads", "status", "frame-rate", "finding", "no");
  static final int MOST_DOT_ROWS = 32;
  private static final int CELL_ROWS = 8;

  /** What scanning and reading a frame costs, counted in transfers. */
  private static final int WORK_OF_A_FRAME = 1_000;

  private static final int WORK_OF_THE_FINDINGS = 100;

  /** Enough for a rate that was rounded to four digits. */
  private static final double USUAL_TOLERANCE = 0.001;

  private Expectations() {}

  static Step parse(Tokens tokens) {
    String subject = tokens.word("what to expect, as in expect row 1 \"Hello\"");
    return switch (Names.find("thing to expect called", subject, SUBJECTS, name -> name)) {
      case "row" -> row(tokens);
      case "dots" -> dots(tokens);
      case "icons" -> {
        String icons = tokens.quoted();
        yield onScreen(
            tokens,
            (session, screen) -> compareDots(session, "the icon row", icons, screen.icons()));
      }
      case "frame-rate" -> frameRate(tokens);
      case "finding" -> finding(tokens);
      case "no" -> none(tokens);
      default -> reads(tokens);
    };
  }

  private static Step row(Tokens tokens) {
    int row = tokens.count("a row", 1, MOST_DOT_ROWS / CELL_ROWS);
    String wanted = Normalizer.normalize(tokens.quoted(), Normalizer.Form.NFC).stripTrailing();
    return onScreen(
        tokens,
        (session, screen) -> {
          requireRow(row, screen.text().size());
          String shown = screen.row(row);
          if (!shown.equals(wanted) && !shown.equals(asReadBack(session.rig.board(), wanted))) {
            session.fail("row " + row + " shows \"" + shown + "\", not " + quote(wanted));
          }
        });
  }

  /** Characters that look alike, such as Latin and Cyrillic A, read back as one of them. */
  private static String asReadBack(Board board, String text) {
    FontTable table = board.master().fontTable();
    StringBuilder read = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      try {
        for (byte code : table.encode(Character.toString(character))) {
          int[] rows = new int[CELL_ROWS];
          Arrays.setAll(rows, row -> board.font().dots(table.ft(), Byte.toUnsignedInt(code), row));
          read.appendCodePoint(board.font().recognise(rows, table.ft()));
        }
      } catch (IllegalArgumentException notInThisTable) {
        read.appendCodePoint(character);
      }
    }
    return read.toString();
  }

  private static Step dots(Tokens tokens) {
    int row = tokens.count("a row of dots", 1, MOST_DOT_ROWS);
    String wanted = tokens.quoted();
    return onScreen(
        tokens,
        (session, screen) -> {
          requireRow(row, screen.dots().size());
          compareDots(session, "dot row " + row, wanted, screen.dots().get(row - 1));
        });
  }

  private static void compareDots(Session session, String what, String wanted, String shown) {
    if (!withoutDarkEnd(wanted).equals(withoutDarkEnd(shown))) {
      session.fail(what + " shows \"" + withoutDarkEnd(shown) + "\", not " + quote(wanted));
    }
  }

  private static String withoutDarkEnd(String dots) {
    int end = dots.length();
    while (end > 0 && dots.charAt(end - 1) == '.') {
      end--;
    }
    return dots.substring(0, end);
  }

  private static Step frameRate(Tokens tokens) {
    String[] parts = tokens.rest("a rate such as 139.9Hz").split("(?i)within|±|\\+-", 2);
    double wanted = Quantities.hertz(parts[0]);
    double tolerance = parts.length == 2 ? Quantities.hertz(parts[1]) : wanted * USUAL_TOLERANCE;
    return onScreen(
        tokens,
        (session, screen) -> {
          if (Math.abs(screen.frameRate() - wanted) > tolerance) {
            session.fail(
                "the frame rate is "
                    + Units.decimals(screen.frameRate(), 3)
                    + " Hz, not "
                    + Units.hertz(wanted)
                    + " within "
                    + Units.hertz(tolerance));
          }
        });
  }

  private static Step reads(Tokens tokens) {
    List<Integer> wanted = Arrays.stream(tokens.bytes()).boxed().toList();
    return new Step(
        tokens.line(),
        wanted.size(),
        0,
        session -> {
          List<Integer> read = session.lastReads(wanted.size());
          if (!read.equals(wanted)) {
            session.fail(
                (read.isEmpty() ? "nothing was read" : "the last bytes read are " + hex(read))
                    + ", not "
                    + hex(wanted));
          }
        });
  }

  private static Step finding(Tokens tokens) {
    Rule rule = Names.rule(tokens.word("a rule, as in expect finding pulse-width"));
    return onFindings(
        tokens,
        finding -> finding.rule() == rule,
        (session, found) -> {
          if (found.isEmpty()) {
            session.fail("there is no finding " + rule.id());
          }
        });
  }

  private static Step none(Tokens tokens) {
    Predicate<Finding> unwanted;
    if (tokens.accept("errors")) {
      unwanted = finding -> finding.severity() == Severity.ERROR;
    } else if (tokens.accept("findings")) {
      unwanted = finding -> finding.severity() != Severity.NOTE;
    } else {
      Rule rule = Names.rule(tokens.word("errors, findings or a rule"));
      unwanted = finding -> finding.rule() == rule;
    }
    return onFindings(
        tokens,
        unwanted,
        (session, found) -> {
          if (!found.isEmpty()) {
            session.fail("there is the finding " + found.get(0).rule().id());
          }
        });
  }

  private static Step onScreen(Tokens tokens, BiConsumer<Session, Screen> check) {
    return new Step(
        tokens.line(), WORK_OF_A_FRAME, 0, session -> check.accept(session, session.screen()));
  }

  private static Step onFindings(
      Tokens tokens, Predicate<Finding> which, BiConsumer<Session, List<Finding>> check) {
    return new Step(
        tokens.line(),
        WORK_OF_THE_FINDINGS,
        0,
        session ->
            check.accept(session, session.rig.checks().findings().stream().filter(which).toList()));
  }

  static void requireRow(int row, int rows) {
    if (row > rows) {
      throw new IllegalArgumentException(
          "the panel has no row " + row + "; count from 1 to " + rows);
    }
  }

  static String hex(List<Integer> bytes) {
    return String.join(" ", bytes.stream().map(Units::hex).toList());
  }
}
