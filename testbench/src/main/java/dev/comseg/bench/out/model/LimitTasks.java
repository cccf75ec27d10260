package dev.comseg.bench.out.model;

import static dev.comseg.bench.out.model.ModelText.message;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.spec.Span;
import dev.comseg.sim.Engine;
import java.util.List;

/** An AC table as Verilog: a task for each row, which takes a measurement and judges it. */
final class LimitTasks {
  /** By then the Java checks have measured the module's own clocks. */
  private static final int CLOCKS_OF_TRIAL = 500;

  private LimitTasks() {}

  /** Returns the tasks that some text calls. One for a row that the table lacks judges nothing. */
  static String calledBy(String text, AcTable table) {
    StringBuilder tasks = new StringBuilder();
    for (Span span : Span.values()) {
      String name = "judge_" + ModelText.identifier(span);
      if (text.contains(name + "(")) {
        tasks.append("  task ").append(name).append("(input signed [63:0] measured);\n");
        tasks.append(table.has(span) ? body(table.get(span)) : "    ; // no limit\n");
        tasks.append("  endtask\n\n");
      }
    }
    return tasks.toString();
  }

  /**
   * The oscillator and the lines to extension drivers are the same whatever a driver does. So a
   * short run in Java judges them, and the model reports at its start what that found.
   */
  static String ofTheModule(Plan plan) {
    if (plan.limits().rows().stream().noneMatch(row -> row.span().place() == Span.Place.MODULE)) {
      return "";
    }
    Setup setup = plan.setup().withEngine(Engine.INTERPRETED);
    Rig rig = new Rig(setup);
    rig.board().timeline().pass(rig.board().oscillator().timeOf(CLOCKS_OF_TRIAL));
    StringBuilder reports = new StringBuilder();
    for (Finding finding : rig.checks().findings()) {
      if (finding.severity() == Severity.ERROR && finding.limit().isPresent()) {
        reports.append("    breach_at(\"%s\", 0);\n".formatted(finding.rule().id()));
        reports.append("    $display(%s);\n".formatted(message(finding.message())));
      }
    }
    return reports.isEmpty()
        ? ""
        : "  // The module's own clocks break these limits.\n  initial #(PS) begin\n"
            + reports
            + "  end\n";
  }

  private static String body(Limit limit) {
    String time = ModelText.time(limit.time());
    List<String> ahead = List.of(limit.wordingFor(0).split("\\{}", -1));
    List<String> behind = List.of(limit.wordingFor(-1).split("\\{}", -1));
    String demand = "; " + limit.demand();
    String ending = "$display(" + message(ahead.get(1) + demand) + ");";
    if (!ahead.equals(behind)) {
      ending =
          "if (measured < 0) $display(%s);\n      else %s"
              .formatted(message(behind.get(1) + demand), ending);
    }
    return """
            if (measured != UNSEEN && %s) begin
              %s("%s");
              $write(%s);
              write_span(measured < 0 ? -measured : measured, %s);
              %s
            end
        """
        .formatted(
            // A bus's only maximum is I2C's hold time, which is waived where it is measured.
            limit.isMaximum() ? "!has_noted && measured > " + time : "measured < " + time,
            limit.isMaximum() ? "note" : "breach",
            limit.span().rule().id(),
            message(ahead.get(0)),
            time,
            ending);
  }
}
