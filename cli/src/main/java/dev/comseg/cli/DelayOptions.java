package dev.comseg.cli;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.out.hdl.Burst;
import dev.comseg.bench.out.hdl.DelayRun;
import dev.comseg.bench.out.hdl.PlacedChip;
import dev.comseg.bench.out.hdl.TimingReport;
import dev.comseg.bench.out.trace.TraceRequest;
import dev.comseg.bench.text.Quantities;
import dev.comseg.waves.io.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A run of one block with a delay on every gate. Any of these options asks for one. */
final class DelayOptions {
  /** Shown on either side of the busiest edge, unless --from or --to say otherwise. */
  private static final int CLOCKS_AROUND = 4;

  @Option(
      names = "--gate-delay",
      paramLabel = "TIME",
      description = "The delay of every gate and flip-flop, such as 1ns.")
  @Nullable String delay;

  @Option(
      names = "--block",
      paramLabel = "NAME",
      description = "A block from the table; by default scan.line, which counts out a line.")
  @Nullable String block;

  @Option(
      names = "--script",
      paramLabel = "SCRIPT",
      description = "What the chip is sent; by default a short start-up and some text.")
  @Nullable Path script;

  @Option(
      names = "--vcd",
      paramLabel = "FILE",
      description = "The waveforms, with a .gtkw view beside them; out/CHIP-gates.vcd by default.")
  @Nullable Path vcd;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Where they begin; by default four clocks before the busiest edge.")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Where they end; by default four clocks after it.")
  @Nullable String to;

  boolean areGiven() {
    return Stream.of(delay, block, script, vcd, from, to).anyMatch(Objects::nonNull);
  }

  DelayResult run(ChipChoice choice, Terminal terminal) {
    Script given = script == null ? null : terminal.script(script);
    PlacedChip chip = given == null ? choice.onSmallestBoard() : choice.onBoardOf(given);
    DelayRun run =
        new DelayRun(
            given == null ? DelayRun.shortScript(chip.setup()) : given,
            chip.setup(),
            blockOf(chip),
            Values.of("--gate-delay", delay == null ? "1ns" : delay, Quantities::picoseconds));
    OutputPaths paths = new OutputPaths(script, choice.board.cgrom);
    Path file = vcd == null ? Path.of("out", chip.type().id() + "-gates.vcd") : vcd;
    TraceRequest asked = paths.claimWaveforms(file, List.of(), from, to);

    Burst burst = run.busiestBurst(asked.from(), asked.to()).orElseThrow(() -> quiet(run));
    long margin = CLOCKS_AROUND * run.clockPeriod();
    long start = from != null ? asked.from() : Math.max(0, burst.start() - margin);
    long end = to != null ? asked.to() : burst.end() + margin;
    run.write(new TraceRequest(file, List.of(), start, end), burst);
    return new DelayResult(run, burst, new TimingReport(chip, run.delay()), paths);
  }

  private String blockOf(PlacedChip chip) {
    String byDefault = chip.isDriver() ? chip.type().id() : "scan.line";
    return Values.of("--block", block == null ? byDefault : block, chip::block);
  }

  private BadInputException quiet(DelayRun run) {
    return new BadInputException(
        "no gate of "
            + run.block()
            + " changes in this run; choose another --block, --bus or --script"
            + (from == null && to == null ? "" : ", or a wider --from and --to"));
  }
}
