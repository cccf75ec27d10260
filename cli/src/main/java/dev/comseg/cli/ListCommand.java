package dev.comseg.cli;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.analog.Voltage;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.chip.Profiles;
import dev.comseg.bench.out.report.Json;
import dev.comseg.bench.out.report.Table;
import dev.comseg.bench.out.trace.BusPins;
import dev.comseg.bench.out.trace.Signals;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.spec.BoardParameter;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lists the chips, panels, buses, rules, signals, parameters or demos.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {"  comseg list", "  comseg list signals --chip rw1067 --panel 20x4 --bus spi4"})
final class ListCommand implements Callable<Integer> {
  static final List<String> TOPICS =
      List.of("chips", "panels", "buses", "rules", "signals", "parameters", "demos");

  private record Item(String name, String description) {}

  private final Terminal terminal;

  @Parameters(
      paramLabel = "TOPIC",
      arity = "0..1",
      description = "Without one, all but the signals.")
  @Nullable String topic;

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  @Mixin BoardOptions board = new BoardOptions();

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<String> topics =
        topic == null
            ? TOPICS.stream().filter(name -> !name.equals("signals")).toList()
            : List.of(Names.find("list of", topic, TOPICS, name -> name));
    if (json) {
      terminal.out.print(
          Json.document(
              fields ->
                  topics.forEach(name -> fields.objects(name, items(name), ListCommand::item))));
      return ExitStatus.PASSED;
    }
    for (String name : topics) {
      Table table = new Table(topic == null ? "  " : "");
      items(name).forEach(item -> table.row(item.name, item.description));
      terminal.out.print(topic == null ? name + "\n" + table + "\n" : table);
    }
    return ExitStatus.PASSED;
  }

  private List<Item> items(String name) {
    return switch (name) {
      case "chips" -> Arrays.stream(Chip.values()).map(ListCommand::chip).toList();
      case "buses" -> Arrays.stream(Bus.values()).map(ListCommand::bus).toList();
      case "rules" ->
          Arrays.stream(Rule.values()).map(rule -> new Item(rule.id(), rule.summary())).toList();
      case "parameters" ->
          Arrays.stream(BoardParameter.values()).map(ListCommand::parameter).toList();
      case "demos" ->
          Demos.NAMES.stream().map(demo -> new Item(demo, Demos.summary(demo))).toList();
      case "signals" -> signals();
      default -> panels();
    };
  }

  private static Item chip(Chip chip) {
    String buses = String.join(", ", chip.buses().stream().map(Bus::id).toList());
    return new Item(
        chip.id(),
        Profiles.named(chip.id()).datasheet().technology()
            + ", "
            + Units.hertz((double) chip.nominalHertz())
            + "; "
            + buses);
  }

  private static Item bus(Bus bus) {
    String pins = Lines.namesOf(Lines.atChip(bus) & ~Lines.DB);
    String data = !Lines.isParallel(bus) ? "" : Lines.isFourBit(bus) ? ", DB4..DB7" : ", DB0..DB7";
    return new Item(
        bus.id(),
        (Adapters.of(bus).isPresent()
                ? Lines.namesOf(Adapters.atHost(bus)) + " to a backpack, and on to "
                : Lines.isSerial(bus) ? "CSB, " : "")
            + pins
            + data);
  }

  private static Item parameter(BoardParameter parameter) {
    String value = Units.prefixed(parameter.byDefault(), parameter.unit());
    return new Item(
        parameter.id(),
        parameter.meaning()
            + ": "
            + value
            + " ("
            + parameter.basis().name().toLowerCase(Locale.ROOT)
            + ")");
  }

  static List<String> panelSizes() {
    return panels().stream().flatMap(item -> Arrays.stream(item.name.split(" ", -1))).toList();
  }

  private static List<Item> panels() {
    return List.of(
        new Item("8x1 8x2", "One chip; any width from 1 to 40 may be given"),
        new Item("16x1 16x2", "One chip; an HD44780 with an HD44100"),
        new Item("16x1-split", "One HD44780, with the row wired as two lines of eight"),
        new Item("20x1 20x2", "One OLED chip; an LCD controller with extension drivers"),
        new Item(
            "24x2 32x2 40x1 40x2",
            "An OLED master and slave; an LCD controller with extension drivers"),
        new Item(
            "16x4 20x4",
            "Two lines folded, on an HD44780 or an OLED master and slave; an RW1067's four"),
        new Item("40x4", "Two HD44780s, E1 above E2; two RW1067s side by side"),
        new Item("50x16 76x16 100x16", "Dots, on one OLED chip; any width up to 100"),
        new Item("100x32", "Dots, on two OLED chips with CS1 and CS2"));
  }

  private List<Item> signals() {
    Settings settings =
        new Settings().add("chip", Chip.RS0012.id(), "").overriddenBy(board.settings());
    Rig rig = new Rig(settings.toSetup(""));
    Board built = rig.board();
    Signals signals = new Signals(built);
    Set<String> byDefault = signals.byDefault().keySet();
    List<Item> items = new ArrayList<>();
    BusPins.of(built).forEach(pin -> items.add(signal(pin.path(), pin.width(), true)));
    signals
        .all()
        .forEach((path, probe) -> items.add(signal(path, probe.width(), byDefault.contains(path))));
    for (Voltage voltage : Signals.voltagesOf(rig)) {
      boolean onRequest = voltage.kind() == Voltage.Kind.DRIVER;
      items.add(new Item(voltage.path(), onRequest ? "volts" : "volts, traced by default"));
    }
    return items;
  }

  private static Item signal(String path, int width, boolean byDefault) {
    return new Item(path, Units.count(width, "bit") + (byDefault ? ", traced by default" : ""));
  }

  private static void item(Json json, Item item) {
    json.text("name", item.name).text("description", item.description);
  }
}
