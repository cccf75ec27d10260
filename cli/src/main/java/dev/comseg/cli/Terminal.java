package dev.comseg.cli;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;

/** The three standard streams. Output is UTF-8 whatever the locale, as JSON must be. */
final class Terminal {
  static final String STANDARD_INPUT = "-";

  final InputStream in;
  final PrintWriter out;
  final PrintWriter err;

  /** These take the escape sequences that {@link #out} and {@link #err} would spell out. */
  final StandardStream rawOut;

  final StandardStream rawErr;

  Terminal(InputStream in, OutputStream out, OutputStream err) {
    this(in, new StandardStream(out), new StandardStream(err));
  }

  private Terminal(InputStream in, StandardStream out, StandardStream err) {
    this.in = in;
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    rawOut = out;
    rawErr = err;
  }

  /** Returns a terminal that leaves standard output to others. */
  Terminal allToStandardError() {
    return new Terminal(in, rawErr, rawErr);
  }

  /** Reads a script from a file, or for "-" from standard input. */
  Script script(Path file) {
    boolean piped = file.toString().equals(STANDARD_INPUT);
    return Script.read(piped ? TextInput.of(in, "<stdin>") : TextInput.open(file));
  }

  void flush() {
    out.flush();
    err.flush();
  }

  /** Flushes, and refuses to pass for a success if any output was lost. */
  void requireAllWritten() {
    flush();
    Optional<IOException> failure = rawOut.failure().or(rawErr::failure);
    if (failure.isPresent()) {
      String name = rawOut.failure().isPresent() ? "standard output" : "standard error";
      throw FileErrors.writing(name, failure.get());
    }
  }
}
