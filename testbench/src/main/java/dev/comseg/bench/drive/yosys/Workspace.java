package dev.comseg.bench.drive.yosys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.ExitHook;
import dev.comseg.waves.io.FileErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A scratch folder in which Yosys and GHDL run, against one clock. It goes when closed, and on
 * Ctrl-C. Its text is ISO 8859-1, in which every byte is itself.
 */
final class Workspace implements AutoCloseable {
  private static final long POLL_MILLIS = 100;
  private static final long LARGEST_OUTPUT = (long) Limits.JSON_MEGABYTES << 20;

  record Result(boolean succeeded, String output, String messages) {}

  private final Path folder;
  private final Duration allowed;
  private final long deadline;
  private final ExitHook hook;
  private volatile @Nullable Process running;

  Workspace(Duration allowed) {
    this.allowed = allowed;
    deadline = System.nanoTime() + allowed.toNanos();
    try {
      folder = Files.createTempDirectory("comseg-");
    } catch (IOException e) {
      throw FileErrors.writing(System.getProperty("java.io.tmpdir"), e);
    }
    hook = new ExitHook(this::discard);
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  String read(String name) {
    try {
      return Files.readString(resolve(name), ISO_8859_1);
    } catch (IOException e) {
      throw FileErrors.reading(resolve(name).toString(), e);
    }
  }

  void write(String name, String text) {
    try {
      Files.writeString(resolve(name), text, ISO_8859_1);
    } catch (IOException e) {
      throw FileErrors.writing(folder.toString(), e);
    }
  }

  /**
   * Runs a tool, without a shell.
   *
   * @param needed what to say if it is not installed
   */
  Result run(List<String> command, String needed) {
    File output = resolve("stdout").toFile();
    File messages = resolve("stderr").toFile();
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("HOME", folder.toString()); // where Yosys keeps a history
    Process process;
    try {
      process = builder.redirectOutput(output).redirectError(messages).start();
    } catch (IOException e) {
      throw new BadInputException(command.get(0) + " is not on the PATH. " + needed);
    }
    running = process;
    try {
      process.getOutputStream().close();
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (System.nanoTime() - deadline > 0
            || output.length() + messages.length() > LARGEST_OUTPUT) {
          throw new BadInputException(
              command.get(0)
                  + " did not finish within the limit of "
                  + allowed.toSeconds()
                  + " s; look for a loop that never ends, or a huge array");
        }
      }
      return new Result(process.exitValue() == 0, read("stdout"), read("stderr"));
    } catch (IOException e) {
      throw FileErrors.reading(output.toString(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    discard();
    hook.cancel();
  }

  private void discard() {
    Process process = running;
    if (process != null && process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    delete(folder.toFile());
  }

  private static void delete(File file) {
    for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      delete(inner);
    }
    file.delete();
  }
}
