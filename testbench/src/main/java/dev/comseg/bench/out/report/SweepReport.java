package dev.comseg.bench.out.report;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Setup;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.profile.FoscRange;
import dev.comseg.bench.run.Sweep;
import dev.comseg.bench.run.Sweep.Corner;
import dev.comseg.bench.run.Sweep.Share;
import dev.comseg.bench.run.Sweep.Slowest;
import dev.comseg.bench.text.Units;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The outcome of a sweep. */
public record SweepReport(
    Setup setup,
    FoscRange range,
    List<Corner> corners,
    List<Slowest> slowest,
    Optional<Share> share) {
  public boolean passed() {
    return corners.stream().allMatch(Corner::works);
  }

  public String text() {
    StringBuilder text =
        new StringBuilder(
            setup.chip() + ", " + setup.panel() + " panel, " + setup.bus().id() + " bus\n\n");
    text.append(margins());
    corners.stream()
        .filter(corner -> !corner.works())
        .findFirst()
        .ifPresent(
            corner -> {
              text.append(
                  "\nAt "
                      + volts(corner.vdd())
                      + " and "
                      + Units.hertz((double) corner.fosc())
                      + ":\n");
              corner.errors().forEach(error -> text.append(error).append('\n'));
              corner.failures().forEach(failure -> text.append(failure).append('\n'));
            });
    text.append('\n');
    slowest.forEach(one -> text.append(sentence(one)).append('\n'));
    share.ifPresent(one -> text.append(sentence(one)).append('\n'));
    if (range.corners().size() == 1) {
      text.append("To sweep the oscillator too, give a range, as in --fosc 200kHz..300kHz.\n");
    }
    return text.toString();
  }

  public String json() {
    return Json.document(
        json -> {
          JsonReport.board(json, setup);
          json.objects("corners", corners, SweepReport::corner)
              .objects("slowest", slowest, SweepReport::slowest);
          share.ifPresent(one -> json.object("share", fields -> share(fields, one)));
        });
  }

  /** The limits whose margin moves with the corner get a column each; the rest are listed once. */
  private String margins() {
    Set<String> limits = new LinkedHashSet<>();
    corners.forEach(corner -> corner.margins().forEach(margin -> limits.add(nameOf(margin))));
    List<String> moving =
        limits.stream()
            .filter(
                limit ->
                    corners.stream().map(corner -> spare(corner, limit)).distinct().count() > 1)
            .toList();
    List<String> heading = new ArrayList<>(List.of("VDD", "Oscillator", "Result"));
    heading.addAll(moving);
    Table table = new Table("  ").row(heading.toArray(String[]::new));
    for (Corner corner : corners) {

      List<String> row =
          new ArrayList<>(
              List.of(volts(corner.vdd()), range.describe(corner.fosc()), result(corner)));
      moving.forEach(limit -> row.add(spare(corner, limit)));
      table.row(row.toArray(String[]::new));
    }
    Table steady = new Table("  ");
    limits.stream()
        .filter(limit -> !moving.contains(limit))
        .forEach(limit -> steady.row(limit, spare(corners.get(0), limit)));
    return "Margins at each corner\n"
        + table
        + (moving.size() == limits.size() ? "" : "\nThe same at every corner\n" + steady);
  }

  private static String nameOf(Margin margin) {
    String symbol = margin.limit().symbol();
    return symbol.contains(" ") && !symbol.startsWith("the ")
        ? symbol
        : margin.limit().span().rule().id() + (symbol.contains(" ") ? "" : " " + symbol);
  }

  private static String spare(Corner corner, String limit) {
    return corner.margins().stream()
        .filter(margin -> nameOf(margin).equals(limit))
        .min((one, other) -> Long.compare(one.spare(), other.spare()))
        .map(
            margin ->
                margin.verdict() == Margin.Verdict.UNJUDGED
                    ? "not judged"
                    : Units.span(margin.spare()))
        .orElse("-");
  }

  private static String result(Corner corner) {
    if (corner.works()) {
      return "works";
    }
    List<String> rules =
        corner.errors().stream().map(Finding::rule).distinct().map(rule -> rule.id()).toList();
    return rules.isEmpty() ? "failed expect" : String.join(", ", rules);
  }

  private static String sentence(Slowest one) {
    if (one.fosc().isEmpty()) {
      return "At " + volts(one.vdd()) + " it works with no oscillator that was tried.";
    }
    return "At "
        + volts(one.vdd())
        + " the slowest oscillator that still works is "
        + Units.hertz((double) one.fosc().getAsLong())
        + (one.isEndOfSearch() ? " or slower." : ".");
  }

  private static String sentence(Share one) {
    return one.working()
        + " of "
        + one.samples()
        + " random chips work: "
        + percent((double) one.working() / one.samples())
        + ", or "
        + percent(one.low())
        + " to "
        + percent(one.high())
        + " with 95% confidence (seed "
        + one.seed()
        + ").\n"
        + "Their frequencies are assumed normal, with the range as three deviations either way.";
  }

  private static void corner(Json json, Corner corner) {
    json.number("vdd", corner.vdd(), 3)
        .number("fosc_hz", corner.fosc())
        .flag("works", corner.works())
        .objects("findings", corner.errors(), JsonReport::finding)
        .objects("margins", corner.margins(), JsonReport::margin)
        .objects("failed_expectations", corner.failures(), JsonReport::failure);
  }

  private static void slowest(Json json, Slowest one) {
    json.number("vdd", one.vdd(), 3).flag("end_of_search", one.isEndOfSearch());
    one.fosc().ifPresentOrElse(fosc -> json.number("fosc_hz", fosc), () -> json.nothing("fosc_hz"));
  }

  private static void share(Json json, Share one) {
    json.number("samples", one.samples())
        .number("working", one.working())
        .number("seed", one.seed())
        .number("confidence", Sweep.CONFIDENCE, 2)
        .number("low", one.low(), 5)
        .number("high", one.high(), 5);
  }

  private static String volts(double vdd) {
    return Units.number(vdd) + " V";
  }

  private static String percent(double share) {
    return Units.decimals(100 * share, 1) + "%";
  }
}
