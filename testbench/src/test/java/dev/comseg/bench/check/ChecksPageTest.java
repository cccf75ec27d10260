package dev.comseg.bench.check;

import static dev.comseg.bench.Bus.M6800_4;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.text.Units;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** docs/checks.md tells the truth about the rules and their limits. */
class ChecksPageTest {
  /** A cell of an AC table, such as "max 900 ns (Datasheet)", with the names of its row. */
  private record Entry(String rule, List<String> symbols, String limit) {}

  @Test
  void everyRuleHasARow() throws IOException {
    assertThat(tables("Severity").get(0))
        .map(row -> row.get(0))
        .containsAll(Stream.of(Rule.values()).map(rule -> "`" + rule.id() + "`").toList());
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void theLimitsAreThoseOfEveryBusAndSupply(Chip chip) throws IOException {
    List<List<List<String>>> tables = tables("Symbol");
    for (Bus bus : chip.buses()) {
      for (double vdd : new double[] {2.7, 5}) {
        Setup setup = Setup.of(chip).withBus(bus).withVdd(vdd);
        List<Entry> entries = tables.stream().flatMap(table -> entries(table, setup)).toList();
        List<Limit> limits = Plan.of(setup).limits().rows();

        assertThat(entries).hasSameSizeAs(limits);
        for (Limit limit : limits) {
          assertThat(entries)
              .as("%s at %s V: %s", bus, vdd, limit)
              .anyMatch(entry -> states(entry, limit));
        }
      }
    }
  }

  private static boolean states(Entry entry, Limit limit) {
    String time = (limit.isMaximum() ? "max " : "") + Units.span(limit.time());
    return entry.rule.equals("`" + limit.span().rule().id() + "`")
        && entry.symbols.contains(limit.symbol())
        && entry.limit.equalsIgnoreCase(time + " (" + limit.basis() + ")");
  }

  private static Stream<Entry> entries(List<List<String>> table, Setup setup) {
    List<String> head = table.get(0);
    List<String> sources = table.get(table.size() - 1);
    List<Entry> entries = new ArrayList<>();
    for (int column = 2; column < head.size(); column++) {
      for (List<String> row : table.subList(2, table.size() - 1)) {
        String cell = row.get(column);
        if (isFor(head.get(column), setup) && !cell.isEmpty()) {
          String limit = cell.endsWith(")") ? cell : cell + " (" + sources.get(column) + ")";
          entries.add(new Entry(row.get(0), List.of(row.get(1).split(", ")), limit));
        }
      }
    }
    return entries.stream();
  }

  /** A heading names chips, and may go on to buses or their families, and then a supply. */
  private static boolean isFor(String heading, Setup setup) {
    List<String> words = List.of(heading.split(" "));
    String bus = Adapters.of(setup.bus()).isPresent() ? M6800_4.id() : setup.bus().id();
    return words.contains(setup.chip().name())
        && (words.size() == 1 || words.contains(bus) || words.contains(bus.replaceAll("-.", "")))
        && (!words.contains("V") || words.contains(Units.number(setup.vdd())));
  }

  /** Returns the cells of the tables that begin with the columns Rule and one other. */
  private static List<List<List<String>>> tables(String secondColumn) throws IOException {
    String page = Files.readString(Outside.projectRoot().resolve("docs/checks.md"));
    return Stream.of(page.split("\n\n"))
        .filter(paragraph -> paragraph.startsWith("| Rule | " + secondColumn))
        .map(
            table ->
                table
                    .lines()
                    .map(
                        line ->
                            Stream.of(line.substring(1).split("\\|")).map(String::strip).toList())
                    .toList())
        .toList();
  }
}
