package dev.comseg.bench.out.report;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Supply;
import dev.comseg.bench.board.Transfers;
import dev.comseg.bench.board.panel.Hazy;
import dev.comseg.bench.check.Causes;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.run.FailedExpectation;
import dev.comseg.bench.run.Report;
import java.util.Locale;

/** A report for programs. Fields may be added, but none changes; docs/commands.md lists them. */
public final class JsonReport {
  private static final long NANOSECOND = 1_000;

  private JsonReport() {}

  public static String of(Report report) {
    Transfers.Totals transfers = report.transfers();
    return Json.document(
        json -> {
          board(json, report.setup());
          WiringReport.json(json, report.wiring(), report.setup());
          json.number("time_ns", report.time() / NANOSECOND)
              .number("cycles", report.cycles())
              .number("frame_rate_hz", report.screen().frameRate(), 4)
              .object("screen", fields -> screen(fields, report.screen()));
          report
              .bothScreens()
              .ifPresent(
                  both -> json.object("slowest_screen", fields -> screen(fields, both.slowest())));
          report
              .intended()
              .ifPresent(meant -> json.object("intended_screen", fields -> screen(fields, meant)));
          String name = "supply";
          for (Supply supply : report.supplies()) {
            json.object(name, fields -> supply(fields, supply));
            name = "second_supply";
          }
          report.serial().ifPresent(text -> json.text("serial", text));
          Causes causes = report.causes();
          causes.cause().ifPresent(cause -> json.text("cause", cause.rule().id()));
          json.numbers("reads", transfers.reads())
              .number("read_count", transfers.readCount())
              .objects("findings", causes.all(), JsonReport::finding)
              .objects("margins", report.margins(), JsonReport::margin)
              .objects("failed_expectations", report.failures(), JsonReport::failure);
        });
  }

  public static void board(Json json, Setup setup) {
    json.text("chip", setup.chip().id())
        .text("panel", setup.panel().toString())
        .text("bus", setup.bus().id());
  }

  public static void finding(Json json, Finding finding) {
    json.text("rule", finding.rule().id())
        .text("severity", finding.severity().id())
        .number("count", finding.count())
        .number("first_ns", finding.first() / NANOSECOND);
    if (finding.limit().isPresent()) {
      json.nanoseconds("measured_ns", finding.measured().orElseThrow())
          .nanoseconds("limit_ns", finding.limit().getAsLong())
          .text("symbol", finding.symbol());
    }
    json.text("message", finding.message())
        .text("consequence", finding.consequence())
        .text("cure", finding.cure());
    if (!finding.where().isEmpty()) {
      json.text("where", finding.where());
    }
  }

  public static void margin(Json json, Margin margin) {
    json.text("rule", margin.limit().span().rule().id())
        .text("symbol", margin.limit().symbol())
        .nanoseconds("limit_ns", margin.limit().time())
        .nanoseconds("measured_ns", margin.measured())
        .nanoseconds("margin_ns", margin.spare())
        .text("verdict", margin.verdict().name().toLowerCase(Locale.ROOT));
  }

  public static void failure(Json json, FailedExpectation failure) {
    json.text("file", failure.file())
        .number("line", failure.line())
        .text("message", failure.message());
  }

  private static void supply(Json json, Supply supply) {
    json.text("pin", supply.pin())
        .text("source", supply.source())
        .flag("settled", supply.isSettled())
        .number("target_v", supply.target(), 3)
        .number("final_v", supply.volts(), 3)
        .number("ripple_mv", supply.ripple() * 1e3, 1)
        .number("load_ma", supply.load() * 1e3, 3);
    if (supply.startUp().isPresent()) {
      json.number("start_up_ns", supply.startUp().getAsLong() / NANOSECOND);
    } else {
      json.nothing("start_up_ns");
    }
  }

  static void screen(Json json, Screen screen) {
    json.texts("text", screen.text())
        .texts("dots", screen.dots())
        .text("icons", screen.icons())
        .number("brightness", screen.brightness(), 3);
    Hazy hazy = Hazy.of(screen);
    if (hazy.strength() > 0) {
      json.texts("hazy_dots", hazy.dots()).number("haze", hazy.strength(), 3);
    }
  }
}
