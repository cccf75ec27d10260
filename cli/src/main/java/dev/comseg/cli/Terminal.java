package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.waves.io.TextInput;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;

/** The three standard streams. Output is UTF-8 whatever the locale, as JSON must be. */
final class Terminal {
  static final String STANDARD_INPUT = "-";

  final InputStream in;
  final PrintWriter out;
  final PrintWriter err;

  Terminal(InputStream in, OutputStream out, OutputStream err) {
    this(in, writer(out), writer(err));
  }

  private Terminal(InputStream in, PrintWriter out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
  }

  /** Returns a terminal that leaves standard output to others. */
  Terminal allToStandardError() {
    return new Terminal(in, err, err);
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
}
