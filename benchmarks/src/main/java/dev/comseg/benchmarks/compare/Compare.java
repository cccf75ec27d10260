package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.work.Workload.RS0012_TEXT;
import static dev.comseg.benchmarks.work.Workload.RW1067_TEXT;
import static dev.comseg.benchmarks.work.Workload.WS0010_TEXT;

import dev.comseg.benchmarks.compare.Ours.Mode;
import dev.comseg.benchmarks.compare.Row.Result;
import dev.comseg.benchmarks.compare.Row.Settings;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the comparison, a row at a time. */
@Command(
    name = "benchmarks/compare",
    description = {
      "Measures comseg beside Verilator, Icarus and sigrok-cli. A ratio is the peer's time over"
          + " ours: the median, with the lowest and the highest.",
      "`benchmarks/compare jmh` runs the JMH benchmarks instead, and takes JMH's options."
    })
public final class Compare implements Callable<Integer> {
  private static final String LINE = "%-22s %-15s %-32s %-26s %s";

  private final Path root = Path.of(System.getProperty("comseg.root", ".")).toAbsolutePath();

  @Parameters(
      paramLabel = "ROW",
      description = "Runs only the rows with one of these in their name.")
  private List<String> wanted = new ArrayList<>();

  @Option(names = "--quick", description = "Takes fewer samples.")
  private boolean quick;

  @Option(
      names = "--verilator",
      paramLabel = "PROGRAM",
      description = "Instead of the one on the PATH. Of several, each row quotes the fastest.")
  private List<Path> verilators = new ArrayList<>();

  @Option(names = "--list", description = "Lists the rows.")
  private boolean list;

  @Option(names = "--capture", paramLabel = "FILE", description = "hd44780-reset-init-hello.sr.")
  private Path capture = root.resolveSibling("shared/captures/hd44780-reset-init-hello.sr");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Compare()).execute(arguments));
  }

  private static List<Row> allRows() {
    List<Row> rows = new ArrayList<>();
    for (Workload workload : Workload.values()) {
      if (workload.isWriting()) {
        rows.add(new Race(workload.id(), workload, Mode.ENGINE));
        // Verilator has no bus master and judges no timing, so this is not the same work.
        rows.add(new Race(workload.id() + "-checked", workload, Mode.BENCH));
      } else {
        rows.add(new Race("scan-" + workload.id(), workload, Mode.BENCH));
      }
    }
    for (Workload text : List.of(RS0012_TEXT, WS0010_TEXT, RW1067_TEXT)) {
      rows.add(new Race("vcd-" + text.setup().chip().id(), text, Mode.BENCH_WITH_VCD));
      rows.add(new Race("gates-" + text.setup().chip().id(), text, Mode.GATES));
    }
    rows.add(new Race("icarus-ws0010", WS0010_TEXT, Mode.BENCH, /* withIcarus= */ true));
    for (Workload workload : Workload.values()) {
      if (workload.id().endsWith("-text")) {
        rows.add(new SteadyScreen("steady-" + workload.setup().chip().id(), workload));
      }
    }
    rows.add(new LongRun("long-run"));
    rows.add(new ColdStart("cold-demo"));
    rows.add(new ShortReplay("replay"));
    rows.add(new AvrRace("avr-compute"));
    rows.add(new AvrRace("avr-polling"));
    rows.add(new LiveFirmware("avr-live"));
    rows.add(new CosimRace("cosim"));
    return rows;
  }

  /** Returns 1 if a row could not be measured. */
  @Override
  public Integer call() {
    List<Row> rows = allRows();
    for (String part : wanted) {
      if (rows.stream().noneMatch(row -> row.name().contains(part))) {
        System.err.println("No row has \"" + part + "\" in its name; --list shows the rows.");
        return 2;
      }
    }
    rows.removeIf(row -> !wanted.isEmpty() && wanted.stream().noneMatch(row.name()::contains));
    if (list) {
      rows.forEach(row -> System.out.println(row.name()));
      return 0;
    }
    print("Row", "comseg", "Peer", "Ratio", "");
    int status = 0;
    for (Row row : rows) {
      try {
        Result result = measure(row);
        print(row.name(), result.ours(), result.peer(), result.ratio().asRatio(), result.remark());
      } catch (IOException e) {
        System.err.println(row.name() + ": " + e.getMessage());
        status = 1;
      }
    }
    return status;
  }

  private Result measure(Row row) throws IOException {
    Path folder = Files.createTempDirectory("comseg-compare");
    try {
      List<Path> peers =
          verilators.isEmpty()
              ? List.of(Verilator.USUAL)
              : verilators.stream()
                  .map(path -> path.getParent() == null ? path : path.toAbsolutePath())
                  .toList();
      return row.measure(new Settings(root, quick, capture.toAbsolutePath(), peers), folder);
    } finally {
      Tools.delete(folder);
    }
  }

  private static void print(Object... cells) {
    System.out.println(LINE.formatted(cells).stripTrailing());
  }
}
