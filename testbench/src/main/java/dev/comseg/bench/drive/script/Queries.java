package dev.comseg.bench.drive.script;

import dev.comseg.bench.Pin;
import dev.comseg.bench.Severity;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Units;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The {@code get} statements of a {@link LiveScript}. Each gives the words of its answer. */
final class Queries {
  private static final long NANOSECOND = 1_000;

  private Queries() {}

  static Function<Session, String> parse(Tokens tokens) {
    String subject = tokens.word("what to get, as in get DB7");
    return switch (subject) {
      case "db" -> session -> Units.hex(session.host.getData());
      case "time" -> session -> Long.toString(session.rig.board().timeline().now() / NANOSECOND);
      case "screen" ->
          session ->
              session.rig.scan().text().stream()
                  .map(Queries::quoted)
                  .collect(Collectors.joining(" "));
      case "row" -> {
        int row = tokens.count("a row", 1, Expectations.MOST_DOT_ROWS);
        yield session -> quoted(rowOf(session.rig.scan().text(), row).stripTrailing());
      }
      case "dots" -> {
        int row = tokens.count("a row of dots", 1, Expectations.MOST_DOT_ROWS);
        yield session -> quoted(rowOf(session.rig.scan().dots(), row));
      }
      case "icons" -> session -> quoted(session.rig.scan().icons());
      case "frame-rate" -> session -> Units.decimals(session.rig.scan().frameRate(), 3);
      case "errors" -> session -> rules(session, Severity.ERROR);
      case "findings" -> session -> rules(session, Severity.WARNING);
      default -> {
        Pin pin = pin(subject);
        yield session -> session.host.get(pin) ? "1" : "0";
      }
    };
  }

  private static Pin pin(String name) {
    try {
      return Names.pin(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          e.getMessage()
              + "; or get db, time, screen, row, dots, icons, frame-rate, errors or findings",
          e);
    }
  }

  private static String rowOf(List<String> rows, int row) {
    Expectations.requireRow(row, rows.size());
    return rows.get(row - 1);
  }

  private static String rules(Session session, Severity mildest) {
    return session.rig.checks().findings().stream()
        .filter(finding -> finding.severity().compareTo(mildest) <= 0)
        .map(finding -> finding.rule().id())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** Quotes text as a script does, which is also how JSON does. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
