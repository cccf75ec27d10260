package dev.comseg.cli;

import dev.comseg.bench.drive.cosim.Cosim;
import dev.comseg.bench.drive.cosim.DriverSettings;
import dev.comseg.bench.text.Quantities;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs a Verilog or VHDL driver against a live chip, and says what is wrong.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg cosim examples/cosim/polling.v --chip hd44780 --vcd out/polling.vcd",
      "  comseg cosim top.vhd lcd.vhd --chip st7066u --clock 100MHz --for 1s",
      "  comseg cosim lcd.v --chip ws0010 --map E=strobe --input start=1@600ms --for 1s"
    })
final class CosimCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Verilog (.v, .sv) and VHDL (.vhd), or one netlist in Yosys's JSON.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--clock", paramLabel = "HZ", description = "The driver's clock (50MHz).")
  String clock = "50MHz";

  @Option(names = "--top", paramLabel = "NAME", description = "The top module or entity.")
  @Nullable String top;

  @Option(
      names = "--clock-input",
      paramLabel = "NAME",
      description = "The input that takes the clock, if the wrong one is found.")
  @Nullable String clockInput;

  @Option(
      names = "--reset",
      paramLabel = "NAME",
      description = "The reset input, likewise: rst, rst=low, KEY[0]=low or none.")
  @Nullable String reset;

  @Option(
      names = "--reset-for",
      paramLabel = "TIME",
      description = "How long reset is held (16 clocks).")
  @Nullable String resetTime;

  @Option(
      names = "--input",
      paramLabel = "NAME=VALUE",
      description = "Sets an input that would stay at 0: mode=0x2, start=1@50ms, line=Hello.")
  List<String> inputs = new ArrayList<>();

  @Mixin DriverOptions live = new DriverOptions("200ms", "0");
  @Mixin BoardOptions board = new BoardOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  CosimCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    DriverSettings settings =
        new DriverSettings(
            Math.round(Values.of("--clock", clock, Quantities::hertz)),
            clockInput,
            reset,
            resetTime == null ? 0 : Values.of("--reset-for", resetTime, Quantities::picoseconds),
            inputs);
    List<@Nullable Path> read = new ArrayList<>(files);
    read.add(board.cgrom);
    try (Progress progress = new Progress(terminal, outputs.log)) {
      Cosim cosim = new Cosim(files, top, settings, board.settings(), live.read());
      return outputs.run(cosim, new OutputPaths(read.toArray(Path[]::new)), terminal, progress);
    }
  }
}
