package dev.comseg.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs outside tools on all the Verilog files in a folder. The simulators run its one testbench,
 * {@code *_testbench.v}; Verilog that does not compile fails the test.
 */
public final class VerilogTools {
  /** Any line but those of the report that a current Verilator prints after a clean run too. */
  public static final String LINT_MESSAGE = "(?m)^(?!- V e r i l a t i o n |- Verilator: ).+";

  private static final String TESTBENCH = "_testbench.v";

  private VerilogTools() {}

  /** Simulates with Icarus Verilog, which starts at once. */
  public static Outside.Result icarus(Path folder) {
    Outside.needs("iverilog", "vvp");
    onSources(folder, "iverilog", "-g2005", "-s", testbenchIn(folder), "-o", "run.vvp").succeeded();
    return Outside.run(folder, "vvp", "-n", "run.vvp");
  }

  /**
   * Simulates with Verilator, which is for long runs: it first compiles for some seconds. What has
   * no initial value starts at random.
   */
  public static Outside.Result verilator(Path folder) {
    Outside.needs("verilator", "make", "g++");
    // In one piece, so that the headers are compiled once.
    String unoptimised = "OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0";
    String top = testbenchIn(folder);
    onSources(folder, "verilator", "--binary", "-MAKEFLAGS", unoptimised, "--top-module", top)
        .succeeded();
    return Outside.run(
        folder,
        folder.toAbsolutePath().resolve("obj_dir/V" + top).toString(),
        "+verilator+rand+reset+2",
        "+verilator+seed+1");
  }

  /** Lints a module and all below it with Verilator, with every warning on. */
  public static Outside.Result lint(Path folder, String top) {
    return Outside.run(folder, "verilator", "--lint-only", "-Wall", top + ".v");
  }

  /**
   * Synthesises a module with Yosys, down to word-wide cells and memories. It fails on a latch, a
   * combinational loop, a wire with no driver or two, and any warning but that for tri-state pins.
   */
  public static Outside.Result synthesise(Path folder, String top) {
    String script =
        String.join(
            "; ",
            "hierarchy -check -top " + top,
            "proc",
            "select -assert-none t:$dlatch t:$adlatch t:$dlatchsr t:$sr",
            "flatten",
            "check -assert",
            "synth -top " + top + " -run coarse:fine");
    return onSources(folder, "yosys", "-q", "-w", "tri-state", "-e", ".", "-p", script);
  }

  private static Outside.Result onSources(Path folder, String... command) {
    List<String> all = new ArrayList<>(List.of(command));
    all.addAll(sourcesIn(folder));
    return Outside.run(folder, all);
  }

  private static String testbenchIn(Path folder) {
    List<String> found = sourcesIn(folder).stream().filter(f -> f.endsWith(TESTBENCH)).toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(folder + " should have one testbench, but has " + found);
    }
    return found.get(0).replace(".v", "");
  }

  private static List<String> sourcesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".v"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
