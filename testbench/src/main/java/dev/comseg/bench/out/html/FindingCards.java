package dev.comseg.bench.out.html;

import dev.comseg.bench.Finding;
import dev.comseg.bench.check.Causes;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Findings and margins as the page needs them. Their times are those of the script or capture. */
final class FindingCards {

  /** The worst measurement of a limit, between two edges, and its figures as text. */
  record Measurement(
      String rule,
      String symbol,
      long from,
      long to,
      long limit,
      boolean isMaximum,
      boolean onBus,
      String verdict,
      String source,
      String sentence,
      String measuredText,
      String limitText,
      String spareText) {}

  /** The role is "cause", "consequence", "unjudged" or "other". */
  record Card(
      String role,
      String severity,
      String rule,
      long count,
      long first,
      String message,
      String consequence,
      String cure,
      String where,
      @Nullable Measurement worst) {}

  private FindingCards() {}

  static Measurement measurement(Margin margin) {
    Limit limit = margin.limit();
    String measured = Units.spanBeside(margin.measured(), limit.time());
    return new Measurement(
        limit.span().rule().id(),
        limit.symbol(),
        margin.time() - margin.measured(),
        margin.time(),
        limit.time(),
        limit.isMaximum(),
        limit.span().place() != Span.Place.MODULE,
        margin.verdict().name().toLowerCase(Locale.ROOT),
        limit.basis().name().toLowerCase(Locale.ROOT),
        limit.wording().replace("{}", measured),
        measured,
        Units.spanBeside(limit.time(), margin.measured()),
        Units.span(margin.spare()));
  }

  static List<Card> of(Causes causes, List<Margin> margins) {
    List<Card> cards = new ArrayList<>();
    causes.cause().ifPresent(finding -> cards.add(card("cause", finding, margins)));
    causes.consequences().forEach(finding -> cards.add(card("consequence", finding, margins)));
    causes.others().forEach(finding -> cards.add(card("other", finding, margins)));
    causes.unjudged().forEach(finding -> cards.add(card("unjudged", finding, margins)));
    return cards;
  }

  private static Card card(String role, Finding finding, List<Margin> margins) {
    return new Card(
        role,
        finding.severity().id(),
        finding.rule().id(),
        finding.count(),
        finding.first(),
        finding.message(),
        finding.consequence(),
        finding.cure(),
        finding.where(),
        margins.stream()
            .filter(margin -> isBehind(margin, finding))
            .findFirst()
            .map(FindingCards::measurement)
            .orElse(null));
  }

  private static boolean isBehind(Margin margin, Finding finding) {
    Limit limit = margin.limit();
    return limit.span().rule() == finding.rule()
        && limit.symbol().equals(finding.symbol())
        && finding.limit().equals(OptionalLong.of(limit.time()))
        && finding.measured().equals(OptionalLong.of(margin.measured()));
  }
}
