package dev.comseg.benchmarks.compare;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * A simulator in a process of its own. It reads a number of rounds from standard input, runs them,
 * and answers with the checksum of the pins, until the input ends. So all contenders are timed by
 * the same clock, and can take turns.
 */
final class Contender implements AutoCloseable {
  record Lap(double seconds, String checksum) {}

  private final String name;
  private final Process process;
  private final Writer requests;
  private final BufferedReader answers;

  /** Starts the process, and waits until it has prepared its board. */
  Contender(String name, Path folder, List<String> command) throws IOException {
    this.name = name;
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    requests = process.outputWriter(US_ASCII);
    answers = process.inputReader(US_ASCII);
    run(0);
  }

  String name() {
    return name;
  }

  Lap run(long rounds) throws IOException {
    long start = System.nanoTime();
    requests.write(rounds + "\n");
    requests.flush();
    String checksum = answers.readLine();
    if (checksum == null) {
      throw new IOException(name + " stopped early");
    }
    return new Lap((double) (System.nanoTime() - start) / 1e9, checksum);
  }

  @Override
  public void close() throws IOException {
    requests.close();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(name + " failed");
    }
  }
}
