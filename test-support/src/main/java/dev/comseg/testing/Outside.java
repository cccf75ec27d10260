package dev.comseg.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Tools and files from outside the project. A test that lacks one is skipped, and fails when {@code
 * CI=true}, so that a green CI run has really run it.
 */
public final class Outside {
  private static final int TIMEOUT_MINUTES = 5;

  /** A finished process, with standard output and standard error merged. */
  public record Result(int status, String output) {
    /** Returns the output, failing the test unless the status is 0. */
    public String succeeded() {
      assertEquals(0, status, output);
      return output;
    }
  }

  private Outside() {}

  /** Returns the root of the checkout. Maven runs each module's tests in that module's folder. */
  public static Path projectRoot() {
    return Path.of("..").toAbsolutePath().normalize();
  }

  /** Returns a file or folder below {@code ../shared}, beside the checkout. */
  public static Path shared(String name) {
    Path path = projectRoot().resolveSibling("shared").resolve(name);
    require(Files.exists(path), path + " is missing");
    return path;
  }

  /** Goes on only if every one of the programs is on the PATH. */
  public static void needs(String... programs) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    for (String program : programs) {
      require(
          Arrays.stream(path.split(File.pathSeparator))
              .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
          program + " is not installed");
    }
  }

  /** Runs a program in a folder, with empty input. */
  public static Result run(Path folder, String... command) {
    return run(folder, List.of(command));
  }

  /** Runs a program in a folder, with empty input. */
  public static Result run(Path folder, List<String> command) {
    if (!command.get(0).contains(File.separator)) {
      needs(command.get(0));
    }
    try {
      Path log = Files.createTempFile("comseg-test", ".log");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        process.getOutputStream().close();
        assertTrue(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES), command + " hangs");
        return new Result(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static void require(boolean present, String otherwise) {
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(present, otherwise);
    }
    assumeTrue(present, otherwise);
  }
}
