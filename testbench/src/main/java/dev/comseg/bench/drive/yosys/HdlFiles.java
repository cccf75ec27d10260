package dev.comseg.bench.drive.yosys;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.rtl.Design;
import dev.comseg.waves.io.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a design from Verilog, SystemVerilog, VHDL or Yosys's JSON. */
public final class HdlFiles {
  /**
   * An input that some designs are given. Raise it once the others are set: an asynchronous reset
   * that is active from the start then acts.
   */
  public static final String POWER = NetlistBuilder.POWER;

  private HdlFiles() {}

  /**
   * Reads the files of one design.
   *
   * @param top the top module; null for the one that no other uses
   * @throws BadInputException naming the file and line
   */
  public static Design read(List<Path> files, @Nullable String top) {
    return read(files, top, Limits.TOOL_TIME);
  }

  /** Whether a signal of a design that was read is one that nothing assigns. It reads as 0. */
  public static boolean isUnassigned(Net signal) {
    return signal.operands().stream()
        .anyMatch(
            driver ->
                driver instanceof Net net && net.name().startsWith(NetlistBuilder.UNASSIGNED));
  }

  static Design read(List<Path> files, @Nullable String top, Duration toolTime) {
    if (files.isEmpty()) {
      throw new BadInputException("name at least one Verilog, VHDL or JSON file");
    }
    for (Path file : files) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
        String name = file.toString();
        if (files.size() > 1) {
          throw new BadInputException(name, "a JSON netlist is a whole design; give it alone");
        }
        return imported(
            file, top, source -> source.isEmpty() ? name : name + ": " + Sources.firstLine(source));
      }
    }
    try (Workspace workspace = new Workspace(toolTime)) {
      Sources sources = new Sources(files, workspace);
      String module = top == null ? null : sources.moduleCalled(top);
      Ghdl.translate(sources, module, workspace);
      return imported(Yosys.synthesise(sources, module, workspace), null, sources::placeOf);
    }
  }

  private static Design imported(Path json, @Nullable String top, UnaryOperator<String> placeOf) {
    String name = placeOf.apply("");
    if (json.toFile().length() > Limits.JSON_MEGABYTES << 20) {
      throw Limits.exceeded(name, "the netlist is larger than %d MB", Limits.JSON_MEGABYTES);
    }
    CellGraph graph = Flattener.read(JsonValue.read(json, name), top, placeOf);
    if (graph.ports.isEmpty()) {
      throw new BadInputException(
          name,
          BadInputException.quote(graph.top)
              + " has no ports, like a testbench; leave it out, or name the driver with --top");
    }
    return Internals.designOf(Design.class, Importer.netlistOf(graph));
  }
}
