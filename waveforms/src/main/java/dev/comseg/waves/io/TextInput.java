package dev.comseg.waves.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, whatever its encoding and line ends. */
public final class TextInput implements AutoCloseable {
  private final TextScanner scanner;
  private boolean legacy;

  private TextInput(TextScanner scanner) {
    this.scanner = scanner;
  }

  public static TextInput open(Path file) {
    return of(InputFile.open(file), file.toString());
  }

  public static TextInput of(InputStream in, String name) {
    return new TextInput(new TextScanner(in, name));
  }

  public static TextInput of(String text, String name) {
    return of(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }

  /** Reads UTF-8 from a program that awaits an answer: it never waits for more than one line. */
  public static TextInput live(InputStream in, String name) {
    return new TextInput(TextScanner.live(in, name));
  }

  /** Returns the next line without its line end, or null after the last. */
  public @Nullable String nextLine() {
    if (!scanner.nextLine()) {
      return null;
    }
    legacy = !Encodings.isUtf8(scanner.bytes(), scanner.start(), scanner.end());
    String line = scanner.text();
    // Joining two files leaves the second one's byte-order mark at the start of a line.
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /** Returns the number of the last line read, from 1. */
  public long lineNumber() {
    return scanner.lineNumber();
  }

  public String name() {
    return scanner.name();
  }

  /** Tells whether the last line was not UTF-8, so that Windows-1252 was a guess. */
  public boolean lineWasLegacy() {
    return legacy;
  }

  @Override
  public void close() {
    scanner.close();
  }
}
