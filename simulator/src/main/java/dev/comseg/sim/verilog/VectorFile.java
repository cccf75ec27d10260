package dev.comseg.sim.verilog;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Streams steps to a file, in the format that the testbench describes. Equal steps that come at an
 * even pace share a line, which is what keeps a free-running clock short.
 */
final class VectorFile implements Closeable {
  /** Keeps the testbench's arithmetic on times within 64 bits. */
  private static final int LONGEST_RUN = 1000;

  /** The bits that flip: inputs, then the inputs that answer them, and the outputs. */
  record Step(BigInteger causes, BigInteger answers, BigInteger outputs) {
    boolean isEmpty() {
      return causes.signum() == 0 && answers.signum() == 0 && outputs.signum() == 0;
    }
  }

  private final Writer out;
  private @Nullable Step repeated;
  private int count;
  private long first;
  private long last;
  private long pace;
  private long steps;

  VectorFile(Path file) throws IOException {
    out = Files.newBufferedWriter(file);
  }

  void add(long time, Step step) throws IOException {
    // An oscillator's edges are rounded to picoseconds, so its pace wavers by one.
    boolean even = count == 1 || Math.abs(time - last - pace) <= 1;
    if (!step.equals(repeated) || !even || count == LONGEST_RUN) {
      endRun();
      repeated = step;
      first = time;
    } else if (count == 1) {
      pace = time - last;
    }
    last = time;
    count++;
    steps++;
  }

  long steps() {
    return steps;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      endRun();
    }
  }

  private void endRun() throws IOException {
    if (repeated != null) {
      out.write(first + " " + (last - first) + " " + count);
      out.write(hex(repeated.causes) + hex(repeated.answers) + hex(repeated.outputs) + "\n");
    }
    repeated = null;
    count = 0;
  }

  private static String hex(BigInteger bits) {
    return " "
        + (bits.bitLength() < Long.SIZE ? Long.toHexString(bits.longValue()) : bits.toString(16));
  }
}
