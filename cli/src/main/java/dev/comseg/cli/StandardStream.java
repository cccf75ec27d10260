package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Standard output or error, in UTF-8. What users named or wrote passes through here, so characters
 * that a terminal would obey are spelt out, in a form that JSON reads back. A failure to write is
 * remembered, since a PrintWriter would swallow it.
 */
final class StandardStream extends Writer {
  private final Writer stream;
  private @Nullable IOException failure;

  StandardStream(OutputStream stream) {
    this.stream = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
  }

  @Override
  public void write(char[] text, int offset, int length) {
    StringBuilder safe = new StringBuilder(length);
    for (int i = offset; i < offset + length; i++) {
      char c = text[i];
      boolean endsLine = c == '\n' || (c == '\r' && i + 1 < offset + length && text[i + 1] == '\n');
      if (isObeyed(c) && !endsLine && c != '\t') {
        safe.append("\\u%04X".formatted((int) c));
      } else {
        safe.append(c);
      }
    }
    writeRaw(safe.toString());
  }

  /** Writes text of our own that moves the cursor. */
  void writeRaw(String text) {
    try {
      stream.write(text);
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void flush() {
    try {
      stream.flush();
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void close() {
    flush();
  }

  /** A pipe that was closed is no failure: its reader, such as {@code head}, has had enough. */
  Optional<IOException> failure() {
    return Optional.ofNullable(failure)
        .filter(e -> !String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe"));
  }

  /** These are the control characters, and those that turn the direction of writing. */
  private static boolean isObeyed(char c) {
    return Character.isISOControl(c)
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
