package dev.comseg.cli;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.out.hdl.ExportFolder;
import dev.comseg.bench.out.hdl.FastestClocks;
import dev.comseg.bench.out.hdl.PlacedChip;
import dev.comseg.bench.out.hdl.VerilogRecorder;
import dev.comseg.bench.out.model.TimedModel;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.text.Units;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Netlist;
import dev.comseg.verilog.FpgaProject;
import dev.comseg.verilog.VerilogDesign;
import dev.comseg.waves.io.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Writes a chip as Verilog-2005, with a file for each block. --chip may also be rw1060.",
      "An earlier export in DIR is replaced; files that you made or edited are never touched."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg export verilog --chip rs0012 -o rs0012",
      "  comseg export verilog --chip rw1067 --gates -o gates",
      "  comseg export verilog --chip ws0010 --fpga -o fpga && make -C fpga",
      "  comseg export verilog --chip ws0010 --bus 6800-4 --model -o model",
      "  comseg export verilog --testbench examples/graphic.bench -o run",
      "  comseg export verilog --testbench examples/cascade.bench --instance slave -o run"
    })
final class ExportVerilogCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final List<String> remarks = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder; it is made if need be.")
  Path folder = Path.of("");

  @Option(
      names = "--testbench",
      paramLabel = "SCRIPT",
      description = "Adds a testbench that repeats this run and checks every output pin.")
  @Nullable Path script;

  @Option(names = "--gates", description = "Writes gates and flip-flops instead of RTL.")
  boolean gates;

  @Option(
      names = "--fpga",
      description =
          "Adds a wrapper, constraints and a Makefile that builds an iCE40 HX8K bitstream.")
  boolean fpga;

  @Option(
      names = "--model",
      description =
          "Writes the whole board as one file for your own simulator, with its oscillator, timing checks and screen.")
  boolean model;

  @Mixin ChipChoice choice = new ChipChoice();

  ExportVerilogCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (model) {
      return writeModel();
    }
    if (fpga && gates) {
      throw new BadInputException(
          "--gates",
          "does not go with --fpga, since Yosys makes the FPGA's own cells from the RTL; leave it out");
    }
    Script run = script == null ? null : terminal.script(script);
    if (run == null) {
      choice.requireNoRun("leave it out, or add --testbench SCRIPT");
    }
    PlacedChip chip = run == null ? choice.onSmallestBoard() : choice.onBoardOf(run);
    ExportFolder.Outcome outcome =
        ExportFolder.write(
            folder,
            draft -> {
              if (run != null) {
                record(run.with(choice.settings()), chip, draft);
              }
              writeChip(chip, draft);
            });
    tell(outcome, chip.type().id());
    return ExitStatus.PASSED;
  }

  private int writeModel() {
    if (gates || fpga || script != null) {
      throw new BadInputException(
          gates ? "--gates" : fpga ? "--fpga" : "--testbench",
          "does not go with --model, which writes a board for a testbench of your own; give one of the two");
    }
    TimedModel timed = new TimedModel(choice.wholeBoard());
    String text = timed.text();
    ExportFolder.Outcome outcome =
        ExportFolder.write(
            folder, draft -> Files.writeString(draft.resolve(timed.module() + ".v"), text));
    remarks.add("It models this board: " + timed.title() + ". In your testbench, write");
    remarks.add("  " + timed.instance());
    remarks.add("then call lcd.show and read lcd.errors. Run either of");
    remarks.add("  iverilog -o run.vvp " + sources() + " YOUR_FILES && vvp run.vvp");
    remarks.add("  verilator --binary --timing -o run " + sources() + " YOUR_FILES && obj_dir/run");
    tell(outcome, timed.module());
    return ExitStatus.PASSED;
  }

  private void writeChip(PlacedChip chip, Path draft) throws IOException {
    Netlist netlist = Internals.netlistOf(chip.design());
    VerilogDesign design = gates ? VerilogDesign.ofGates(netlist) : new VerilogDesign(netlist);
    Map<String, String> files = new HashMap<>(design.files());
    if (fpga) {
      FpgaProject project = new FpgaProject(netlist, design);
      files.putAll(project.files(FastestClocks.of(chip).squareHertz()));
      remarks.add(project.summary() + " For the bitstream, run");
      remarks.add("  make -C " + quotedFolder());
      if (script != null) {
        files.putAll(project.lockstepFiles());
        remarks.add("and to hold the synthesised netlist to the testbench,");
        remarks.add("  make -C " + quotedFolder() + " lockstep");
      }
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(draft.resolve(file.getKey()), file.getValue());
    }
  }

  private void record(Experiment run, PlacedChip chip, Path draft) {
    VerilogRecorder recorder = new VerilogRecorder(chip, draft);
    Report report;
    try (Progress progress = new Progress(terminal, false)) {
      report = run.record(List.of(progress, recorder));
    }
    if (!report.passed()) {
      remarks.add(
          "The script has errors, which `comseg run` explains; the testbench repeats them.");
    }
    String top = recorder.testbench().module();
    remarks.add(
        "The testbench checks %s of %s over %s. Run either of"
            .formatted(
                Units.count(recorder.testbench().steps(), "change"),
                chip.scope(),
                Units.span(report.time())));
    remarks.add("  iverilog -o testbench.vvp " + sources() + " && vvp testbench.vvp");
    remarks.add(
        "  verilator --binary --top-module "
            + top
            + " -o testbench "
            + sources()
            + " && obj_dir/testbench");
  }

  private void tell(ExportFolder.Outcome outcome, String top) {
    terminal.out.println(
        "Wrote %s to %s, with top module %s."
            .formatted(
                Units.count(outcome.written().size(), "file"),
                BadInputException.escape(folder.toString()),
                top));
    if (!outcome.removed().isEmpty()) {
      terminal.out.println(
          "Removed " + Units.count(outcome.removed().size(), "file") + " of an earlier export.");
    }
    if (!outcome.foreign().isEmpty()) {
      terminal.out.println(
          "Not of this export, but matched by *.v too: "
              + BadInputException.escape(String.join(", ", outcome.foreign())));
    }
    remarks.forEach(terminal.out::println);
  }

  /** Returns the Verilog files as a shell needs them typed. */
  private String sources() {
    return quotedFolder() + "/*.v";
  }

  private String quotedFolder() {
    String name = BadInputException.escape(folder.toString());
    String path = name.isEmpty() || name.startsWith("-") ? "./" + name : name;
    return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }
}
