package dev.comseg.cli;

import dev.comseg.bench.out.hdl.GateJson;
import dev.comseg.bench.out.report.Json;
import dev.comseg.rtl.GateReport;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Counts a chip's gates and flip-flops, and lists its deepest paths and clock crossings.",
      "With --gate-delay it runs one block gate by gate instead. --chip may also be rw1060."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg gates --chip ws0010",
      "  comseg gates --chip rs0012 --gate-delay 1ns && gtkwave out/rs0012-gates.gtkw",
      "  comseg gates --chip rw1067 --block address --gate-delay 2ns --vcd address.vcd"
    })
final class GatesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--json", description = "Prints the report as JSON, alone on standard output.")
  boolean json;

  @Mixin DelayOptions delays = new DelayOptions();
  @Mixin ChipChoice choice = new ChipChoice();

  GatesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (delays.areGiven()) {
      DelayResult result = delays.run(choice, terminal);
      terminal.out.print(json ? Json.document(result::fields) : result.text());
    } else {
      choice.requireNoRun("leave it out, or add --gate-delay 1ns");
      GateReport report = GateReport.of(choice.onSmallestBoard().design());
      terminal.out.print(json ? Json.document(of -> GateJson.report(of, report)) : report.table());
    }
    return ExitStatus.PASSED;
  }
}
