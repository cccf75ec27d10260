package dev.comseg.benchmarks.compare;

import dev.comseg.bench.bus.Lines;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a workload's board under Icarus Verilog. */
final class Icarus {
  /** Looks one time unit after a change, when the glitches of an event-driven model are over. */
  private static final String WATCHER =
      """
        reg [63:0] last@ = 0;
        always begin
          #1 if (top.pin@ != last@) add(@, top.pin@);
          last@ = top.pin@;
          wait (top.pin@ !== last@);
        end\
      """;

  private Icarus() {}

  /** Starts it in a folder that holds the stimulus. */
  static Contender start(Workload workload, Path folder) throws IOException {
    Tools.require("iverilog", "vvp");
    Harness harness = new Harness(workload);
    Map<String, String> files = harness.files(Ours.Mode.BENCH);
    files.put(
        "icarus.v",
        Harness.resource("icarus.v")
            .replace("$LINES", Integer.toString(Lines.COUNT))
            .replace("$WATCHERS\n", harness.forEachPin(WATCHER)));
    Tools.write(folder, files);
    List<String> command = new ArrayList<>(List.of("iverilog", "-s", "icarus", "-o", "icarus.vvp"));
    command.addAll(files.keySet());
    Tools.run(folder, command);
    return new Contender("Icarus", folder, List.of("vvp", "-n", "icarus.vvp"));
  }
}
