package dev.comseg.bench.drive.yosys;

import static dev.comseg.waves.io.BadInputException.escape;

import dev.comseg.waves.io.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs Yosys, which turns Verilog into a netlist of word-wide cells. */
final class Yosys {
  private static final String JSON = "design.json";
  private static final String NEEDED =
      "cosim reads Verilog with it: install Yosys 0.23 or later, or give a netlist that its"
          + " write_json has made";

  /**
   * No {@code opt}: it takes a register without an initial value to start with whatever suits it,
   * where an FPGA starts with 0.
   */
  private static final List<String> PASSES =
      List.of(
          "proc",
          "flatten",
          "opt_expr -keepdc",
          "opt_clean",
          "memory_collect",
          "write_json " + JSON);

  private static final Pattern ERROR = Pattern.compile("(?m)^(?:(.*): )?ERROR: (.*)$");

  private Yosys() {}

  /** Returns the JSON file. */
  static Path synthesise(Sources sources, @Nullable String top, Workspace workspace) {
    Workspace.Result plain = run(sources, top, workspace, "");
    // Vendors' tools take some SystemVerilog in a .v file.
    if (!plain.succeeded() && !run(sources, top, workspace, "-sv ").succeeded()) {
      throw refusal(plain.messages() + plain.output(), sources);
    }
    return workspace.resolve(JSON);
  }

  static String noSourceFor(String module) {
    return "there is no source for the module "
        + module
        + "; add its file. If it is a vendor's part, such as a PLL, name the module that it"
        + " feeds with --top";
  }

  private static Workspace.Result run(
      Sources sources, @Nullable String top, Workspace workspace, String dialect) {
    List<String> script = new ArrayList<>();
    for (String file : sources.verilog) {
      script.add("read_verilog " + (file.endsWith(".sv") ? "-sv " : dialect) + file);
    }
    // A module with no source is left to the importer, which knows the line that uses it.
    script.add("hierarchy " + (top == null ? "-auto-top" : "-top " + top));
    script.addAll(PASSES);
    return workspace.run(List.of("yosys", "-q", "-p", String.join("; ", script)), NEEDED);
  }

  private static BadInputException refusal(String messages, Sources sources) {
    Matcher error = ERROR.matcher(messages);
    if (!error.find()) {
      return new BadInputException(
          sources.placeOf(""),
          "Yosys failed: " + escape(messages.strip().lines().reduce("no message", (a, b) -> b)));
    }
    String text = error.group(2).replaceAll("`\\\\?([^`']*)'", "\"$1\"");
    return new BadInputException(
        sources.placeOf(error.group(1) == null ? text : error.group(1)),
        escape(sources.restore(text)) + " (says Yosys)");
  }
}
