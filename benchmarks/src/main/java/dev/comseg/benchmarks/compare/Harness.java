package dev.comseg.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.out.trace.BusPins;
import dev.comseg.bench.out.trace.Signals;
import dev.comseg.benchmarks.work.PinChecksum;
import dev.comseg.benchmarks.work.PinChecksum.Word;
import dev.comseg.benchmarks.work.Workload;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.rtl.Verilog;
import dev.comseg.sim.Probe;
import dev.comseg.verilog.VerilogDesign;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A board's exported Verilog under a top module {@code harness}, whose only outputs are the words
 * of the checksum. A simulator is free to drop whatever does not reach them.
 */
final class Harness {
  private static final String WIRED = "  wire [$LINES - 1:0] levels = host;\n";

  /**
   * Verilator works out all logic behind a top-level input at every clock edge. A register in
   * between spares it the decoder while the bus rests, but costs it more when the bus is busy.
   */
  private static final String REGISTERED =
      """
        reg [$LINES - 1:0] levels = $IDLE;
        always @(host) levels <= host;
      """;

  private final boolean writing;
  private final Board board;
  private final List<Word> words;

  Harness(Workload workload) {
    writing = workload.isWriting();
    board = new Board(workload.setup());
    words = PinChecksum.wordsOf(workload.setup(), board.simulation());
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Harness.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Returns a line for each output, in which @ has become its number. */
  String forEachPin(String pattern) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      lines.append(pattern.replace("@", Integer.toString(i))).append('\n');
    }
    return lines.toString();
  }

  /** Returns the text of each file by its name. */
  Map<String, String> files(Ours.Mode mode) throws IOException {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      body.append("  assign pin" + i + " = " + bitsOf(words.get(i)) + ";\n");
    }
    String comparators =
        Internals.netlistOf(board.design()).nets().stream()
            .filter(
                net -> net.kind() == Net.Kind.INPUT && !List.of("osc", "host").contains(net.name()))
            .map(net -> ", ." + net.name() + "(1'b0)")
            .collect(Collectors.joining());
    Map<String, String> files =
        new TreeMap<>(
            mode == Ours.Mode.GATES
                ? VerilogDesign.ofGates(Internals.netlistOf(board.design())).files()
                : Verilog.files(board.design()));
    files.put(
        "harness.v",
        resource("harness.v")
            .replace("$LEVELS\n", writing ? WIRED : REGISTERED)
            .replace("$IDLE", Integer.toString(Lines.idle(board.setup().bus())))
            .replace("$LINES", Integer.toString(Lines.COUNT))
            .replace("$PINS\n", forEachPin("  output wire [63:0] pin@,"))
            .replace("$COMPARATORS", comparators)
            .replace("$BODY\n", body + (mode == Ours.Mode.BENCH_WITH_VCD ? tracedSignals() : "")));
    return files;
  }

  /** Declares the signals of comseg's default waveform, and nothing else, for tracing. */
  private String tracedSignals() {
    StringBuilder text = new StringBuilder("  /* verilator tracing_on */\n");
    for (BusPins.BusPin pin : BusPins.of(board)) {
      int low = Integer.numberOfTrailingZeros(pin.lines());
      text.append(wire(pin.path(), pin.width(), "levels[" + low + " +: " + pin.width() + "]"));
    }
    List<String> others = new ArrayList<>();
    for (Probe probe : new Signals(board).byDefault().values()) {
      text.append(wire(probe.path(), probe.width(), nameOf(probe)));
      if (probe.width() == 1) {
        others.add(nameOf(probe));
      }
    }
    return text + "  assign others = {" + String.join(", ", others) + "};\n";
  }

  private static String wire(String path, int width, String value) {
    return "  wire [" + (width - 1) + ":0] " + path.replace('.', '_') + " = " + value + ";\n";
  }

  private static String bitsOf(Word word) {
    int low = Long.SIZE * word.index();
    int width = word.pins().width();
    return nameOf(word.pins())
        + (width <= Long.SIZE ? "" : "[" + low + " +: " + Math.min(Long.SIZE, width - low) + "]");
  }

  private static String nameOf(Probe probe) {
    return probe.path().replaceFirst("^board", "dut.core");
  }
}
