package dev.comseg.cli;

import dev.comseg.bench.out.hdl.CrossingReport;
import dev.comseg.bench.out.hdl.GateJson;
import dev.comseg.bench.out.hdl.PlacedChip;
import dev.comseg.bench.out.hdl.TimingReport;
import dev.comseg.bench.out.report.Json;
import dev.comseg.bench.text.Quantities;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.GateReport;
import dev.comseg.waves.io.BadInputException;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Counts a chip's gates and flip-flops, and lists its deepest paths and clock crossings.",
      "With --timing it gives each clock's slack instead, and with --gate-delay it runs one block gate by gate.",
      "The exit status is 1 if a clock is missed or a crossing is bare. --chip may also be an extension driver."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg gates --chip ws0010",
      "  comseg gates --chip ws0010 --timing 1ns",
      "  comseg gates --chip rs0012 --gate-delay 1ns && gtkwave out/rs0012-gates.gtkw",
      "  comseg gates --chip rw1067 --block address --gate-delay 2ns --vcd address.vcd"
    })
final class GatesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--json", description = "Prints the report as JSON, alone on standard output.")
  boolean json;

  @Option(
      names = "--timing",
      paramLabel = "TIME",
      description = "Static timing against the datasheet's fastest clocks, with this delay a gate.")
  @Nullable String timing;

  @Mixin DelayOptions delays = new DelayOptions();
  @Mixin ChipChoice choice = new ChipChoice();

  GatesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    boolean passed = timing != null ? time(timing) : delays.areGiven() ? run() : count();
    return passed ? ExitStatus.PASSED : ExitStatus.FAILED;
  }

  private boolean time(String delay) {
    if (delays.areGiven()) {
      throw new BadInputException(
          "--timing",
          "runs nothing; leave out --gate-delay, --block, --script, --vcd, --from and --to");
    }
    choice.requireNoRun("leave it out: the limits are those of the fastest bus and supply");
    PlacedChip chip = choice.onSmallestBoard();
    TimingReport report =
        Values.of("--timing", delay, text -> new TimingReport(chip, Quantities.picoseconds(text)));
    terminal.out.print(json ? Json.document(report::fields) : report.text());
    return report.isMet();
  }

  private boolean run() {
    DelayResult result = delays.run(choice, terminal);
    terminal.out.print(json ? Json.document(result::fields) : result.text());
    return result.timing().isMet();
  }

  private boolean count() {
    choice.requireNoRun("leave it out, or add --gate-delay 1ns");
    Design design = choice.onSmallestBoard().design();
    CrossingReport crossings = new CrossingReport(design);
    Consumer<Json> counts = of -> GateJson.report(of, GateReport.of(design));
    terminal.out.print(json ? Json.document(counts.andThen(crossings::fields)) : crossings.text());
    return crossings.isSafe();
  }
}
