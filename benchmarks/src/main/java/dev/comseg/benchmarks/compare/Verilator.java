package dev.comseg.benchmarks.compare;

import dev.comseg.bench.Time;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Builds a workload's board with Verilator, around a C++ loop on one thread. */
final class Verilator {
  /** Whether the build aims at a fast model or at being over soon. */
  enum Effort {
    FASTEST_MODEL("-O3 -march=native -flto"),
    FASTEST_BUILD("-O0");

    private final String compilerFlags;

    Effort(String compilerFlags) {
      this.compilerFlags = compilerFlags;
    }
  }

  private static final String PROGRAM = "obj_dir/Vharness";

  private final Map<String, String> files;
  private final List<String> command = new ArrayList<>();

  Verilator(Workload workload, boolean traced, Effort effort) throws IOException {
    Tools.require("verilator", "make", "g++");
    Harness harness = new Harness(workload);
    files = harness.files(traced);
    files.put(
        "verilator.cpp",
        Harness.resource("verilator.cpp")
            .replace("$LOOKS\n", harness.forEachPin("    changed |= look(@, top.pin@);"))
            .replace("$HALF_PERIOD", Long.toString(Time.ms(500) / workload.setup().fosc())));
    command.addAll(List.of("verilator", "--cc", "--exe", "--build", "-j", "0", "-O3"));
    command.addAll(List.of("--x-assign", "fast", "--x-initial", "fast", "--noassert"));
    command.addAll(List.of("--no-timing", "--top-module", "harness"));
    command.addAll(List.of("-CFLAGS", effort.compilerFlags, "-LDFLAGS", effort.compilerFlags));
    // Or the makefile's -Os would come last and win, and ccache would hide the build.
    command.addAll(List.of("-MAKEFLAGS", "OPT_FAST= OPT_GLOBAL= OBJCACHE="));
    if (traced) {
      command.addAll(List.of("--trace", "--trace-depth", "1"));
    }
    command.addAll(List.of("harness.v", "verilator.cpp"));
  }

  /** Builds the model in a folder below {@code builds}, unless an earlier run has. */
  Path program(Path builds) throws IOException {
    Path folder = builds.resolve(HexFormat.of().toHexDigits(List.of(files, command).hashCode()));
    Path program = folder.resolve(PROGRAM);
    if (!Files.exists(program)) {
      Tools.write(folder, files);
      Tools.run(folder, command);
    }
    return program.toAbsolutePath();
  }

  /** Starts the model in a folder that holds the stimulus. */
  Contender start(Path builds, Path folder) throws IOException {
    return new Contender("Verilator", folder, List.of(program(builds).toString()));
  }
}
