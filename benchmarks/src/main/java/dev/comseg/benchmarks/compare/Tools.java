package dev.comseg.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Outside programs, and the folders in which they work. */
final class Tools {
  /** A program that has ended, with its standard output and standard error merged. */
  record Finished(int status, double seconds, String output) {}

  private Tools() {}

  static void require(String... programs) throws IOException {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    for (String program : programs) {
      if (Arrays.stream(path.split(File.pathSeparator))
          .noneMatch(folder -> Files.isExecutable(Path.of(folder, program)))) {
        throw new IOException(program + " is not installed; install it, or choose other rows");
      }
    }
  }

  /** Runs a program that must succeed. */
  static Finished run(Path folder, List<String> command) throws IOException {
    Finished finished = attempt(folder, command);
    if (finished.status != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + finished.output);
    }
    return finished;
  }

  static Finished attempt(Path folder, List<String> command) throws IOException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.onExit().join().exitValue();
    return new Finished(status, (double) (System.nanoTime() - start) / 1e9, output);
  }

  static void write(Path folder, Map<String, String> files) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
