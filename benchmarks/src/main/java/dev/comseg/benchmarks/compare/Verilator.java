package dev.comseg.benchmarks.compare;

import dev.comseg.bench.Time;
import dev.comseg.benchmarks.compare.Ours.Mode;
import dev.comseg.benchmarks.work.Workload;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

  /** Stands for the Verilator on the PATH. */
  static final Path USUAL = Path.of("verilator");

  private static final String PROGRAM = "obj_dir/Vharness";
  private static final Pattern ARCHIVER = Pattern.compile("(?m)^AR = (\\S*?)(gcc-)?ar$");

  private final Path verilator;
  private final String name;
  private final Map<String, String> files;
  private final List<String> options = new ArrayList<>();

  Verilator(Path verilator, Workload workload, Mode mode, Effort effort) throws IOException {
    this.verilator = verilator;
    Tools.require("make");
    if (verilator.equals(USUAL)) {
      Tools.require("verilator", "g++");
    }
    name = "Verilator " + ask("--version").split(" ", -1)[1];
    Harness harness = new Harness(workload);
    files = harness.files(mode);
    files.put(
        "verilator.cpp",
        Harness.resource("verilator.cpp")
            .replace("$LOOKS\n", harness.forEachPin("    changed |= look(@, top.pin@);"))
            .replace("$HALF_PERIOD", Long.toString(Time.ms(500) / workload.setup().fosc())));
    options.addAll(List.of("--cc", "--exe", "--build", "-j", "0", "-O3", "-Wno-fatal"));
    options.addAll(List.of("--x-assign", "fast", "--x-initial", "fast", "--noassert"));
    options.addAll(List.of("--no-timing", "--top-module", "harness"));
    options.addAll(List.of("-CFLAGS", effort.compilerFlags, "-LDFLAGS", effort.compilerFlags));
    // Or the makefile's -Os would come last and win, and ccache would hide the build.
    options.addAll(List.of("-MAKEFLAGS", "OPT_FAST= OPT_GLOBAL= OBJCACHE=" + archiver()));
    if (mode == Mode.BENCH_WITH_VCD) {
      options.addAll(List.of("--trace", "--trace-depth", "1"));
    }
    options.addAll(List.of("harness.v", "verilator.cpp"));
  }

  /** Builds the model in a folder below {@code builds}, unless an earlier run has. */
  Path program(Path builds) throws IOException {
    Path folder =
        builds.resolve(HexFormat.of().toHexDigits(List.of(name, files, options).hashCode()));
    Path program = folder.resolve(PROGRAM);
    if (!Files.exists(program)) {
      Tools.write(folder, files);
      Tools.run(folder, command(options));
    }
    return program.toAbsolutePath();
  }

  /** Starts the model in a folder that holds the stimulus. */
  Contender start(Path builds, Path folder) throws IOException {
    return new Contender(name, folder, List.of(program(builds).toString()));
  }

  /** Not every {@code ar} can index objects made with -flto; the compiler's wrapper for it can. */
  private String archiver() throws IOException {
    Path makefile = Path.of(ask("--getenv", "VERILATOR_ROOT"), "include", "verilated.mk");
    Matcher plain = ARCHIVER.matcher(Files.readString(makefile));
    return plain.find() ? " AR=" + plain.group(1) + "gcc-ar" : "";
  }

  private String ask(String... question) throws IOException {
    return Tools.run(Path.of("."), command(List.of(question))).output().strip();
  }

  /** A Verilator from conda has its C++ compiler beside it. */
  private List<String> command(List<String> arguments) {
    List<String> command = new ArrayList<>();
    if (verilator.getParent() != null) {
      String path = verilator.getParent() + File.pathSeparator + System.getenv("PATH");
      command.addAll(List.of("env", "PATH=" + path));
    }
    command.add(verilator.toString());
    command.addAll(arguments);
    return command;
  }
}
