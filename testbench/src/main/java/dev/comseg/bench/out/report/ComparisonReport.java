package dev.comseg.bench.out.report;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Severity;
import dev.comseg.bench.run.Comparison;
import dev.comseg.bench.run.Comparison.Outcome;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.text.Units;
import java.util.List;
import java.util.Optional;

/** A table of how one firmware does on each chip, and under it what went wrong where. */
public final class ComparisonReport {
  private ComparisonReport() {}

  public static String text(Comparison comparison) {
    Table table = new Table("").row("Chip", "Result", "Screen", "First error");
    StringBuilder details = new StringBuilder();
    for (Outcome outcome : comparison.outcomes()) {
      List<String> rows = outcome.report().map(run -> rowsOf(run.screen())).orElse(List.of(""));
      table.row(outcome.chip().id(), result(outcome), rows.get(0), firstError(outcome));
      rows.stream().skip(1).forEach(row -> table.row("", "", row));
      detail(outcome).ifPresent(text -> details.append("\n" + outcome.chip() + ": " + text + "\n"));
    }
    return table.toString() + details;
  }

  public static String json(Comparison comparison) {
    return Json.document(
        json -> json.objects("chips", comparison.outcomes(), ComparisonReport::outcome));
  }

  private static String result(Outcome outcome) {
    if (!outcome.works()) {
      return outcome.report().isPresent() ? "fails" : "not run";
    }
    long warnings = outcome.report().orElseThrow().count(Severity.WARNING);
    return warnings == 0 ? "works" : "works, " + Units.count(warnings, "warning");
  }

  private static List<String> rowsOf(Screen screen) {
    if (screen.panel().isGraphic()) {
      long lit = String.join("", screen.dots()).chars().filter(dot -> dot == '#').count();
      return List.of(Units.count(lit, "dot") + " lit");
    }
    return screen.text().stream().map(row -> '"' + row + '"').toList();
  }

  private static String firstError(Outcome outcome) {
    boolean unexpected = outcome.report().filter(run -> !run.failures().isEmpty()).isPresent();
    return outcome
        .firstError()
        .map(error -> error.rule().id())
        .orElse(unexpected ? "failed expect" : "");
  }

  /** Returns the first thing that went wrong, in full. */
  private static Optional<String> detail(Outcome outcome) {
    Optional<Report> run = outcome.report();
    return outcome
        .refusal()
        .map(Throwable::getMessage)
        .or(() -> outcome.firstError().map(Finding::toString))
        .or(() -> run.flatMap(one -> one.failures().stream().findFirst()).map(Object::toString))
        .or(() -> run.flatMap(ComparisonReport::firstWarning).map(Finding::toString));
  }

  private static Optional<Finding> firstWarning(Report run) {
    return run.findings().stream().filter(one -> one.severity() == Severity.WARNING).findFirst();
  }

  private static void outcome(Json json, Outcome outcome) {
    json.text("chip", outcome.chip().id()).flag("works", outcome.works());
    outcome.refusal().ifPresent(why -> json.text("not_run", String.valueOf(why.getMessage())));
    outcome
        .firstError()
        .ifPresent(error -> json.object("first_error", its -> JsonReport.finding(its, error)));
    outcome
        .report()
        .ifPresent(
            run ->
                json.object("screen", its -> JsonReport.screen(its, run.screen()))
                    .objects("findings", run.findings(), JsonReport::finding)
                    .objects("failed_expectations", run.failures(), JsonReport::failure));
  }
}
