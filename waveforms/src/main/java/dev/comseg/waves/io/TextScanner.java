package dev.comseg.waves.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Cuts a text stream into lines or words without copying them. The current piece is {@code
 * bytes()[start()..end())}, in UTF-8 or a legacy code page, and lasts until the next one is read.
 */
public final class TextScanner implements AutoCloseable {
  /** The most bytes in one line or word. */
  public static final int LONGEST_LINE = 1 << 20;

  /** DOS programs end a file with it. */
  private static final byte CTRL_Z = 0x1A;

  private final InputStream in;
  private final String name;
  private byte[] bytes = new byte[64 * 1024];
  private int start;
  private int end;
  private int filled;
  private boolean exhausted;

  /** The first byte that no piece has used yet. */
  private int next;

  private long lineEnds;
  private long lineNumber;
  private boolean afterCarriageReturn;

  public TextScanner(InputStream raw, String name) {
    this(name, normalised(raw, name));
  }

  private TextScanner(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  /** Takes the bytes as they are, since telling their encoding means reading ahead. */
  static TextScanner live(InputStream in, String name) {
    return new TextScanner(name, in);
  }

  private static InputStream normalised(InputStream raw, String name) {
    try {
      return Encodings.normalise(raw);
    } catch (IOException e) {
      InputFile.close(raw);
      throw FileErrors.reading(name, e);
    }
  }

  /** Moves to the next line, which ends at LF, CRLF or CR. Returns false at the end. */
  public boolean nextLine() {
    if (afterCarriageReturn && hasMore() && bytes[next] == '\n') {
      skipSeparator();
    }
    if (!hasMore()) {
      return false;
    }
    scan(false);
    if (next < filled) {
      skipSeparator();
    }
    return true;
  }

  /** Moves to the next run of bytes between white space. Returns false at the end. */
  public boolean nextWord() {
    while (hasMore()) {
      if (!isSpace(bytes[next])) {
        scan(true);
        return true;
      }
      skipSeparator();
    }
    return false;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Returns the current piece, read as UTF-8 or, where it is not that, as Windows-1252. */
  public String text() {
    return decode(bytes, start, end);
  }

  /** Reads bytes as UTF-8 or, where they are not that, as Windows-1252. */
  public static String decode(byte[] bytes, int from, int to) {
    return Encodings.decode(bytes, from, to);
  }

  /** Returns the line of the current piece, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  public String name() {
    return name;
  }

  /** Returns a refusal that points at the current line. */
  public BadInputException refusal(String text) {
    return new BadInputException(name, Math.max(1, lineNumber), text);
  }

  @Override
  public void close() {
    InputFile.close(in);
  }

  private void scan(boolean word) {
    lineNumber = lineEnds + 1;
    afterCarriageReturn = false;
    int length = 0;
    do {
      length = findEnd(next + length, word) - next;
      if (length > LONGEST_LINE) {
        throw refusal("the line is longer than the limit of 1 MiB; is this the right file?");
      }
    } while (next + length == filled && fill());
    start = next;
    next += length;
    end = next;
    while (next == filled && end > start && bytes[end - 1] == CTRL_Z) {
      end--;
    }
  }

  private int findEnd(int from, boolean word) {
    byte[] text = bytes;
    int limit = filled;
    for (int i = from; i < limit; i++) {
      byte b = text[i];
      if (b <= ' ') {
        if (word ? isSpace(b) : (b == '\n' || b == '\r')) {
          return i;
        }
        if (b == 0) {
          throw refusal("this is binary data, not text; check the name, or save the file as text");
        }
      }
    }
    return limit;
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r') || b == CTRL_Z;
  }

  private void skipSeparator() {
    byte b = bytes[next++];
    if (b == '\r' || (b == '\n' && !afterCarriageReturn)) {
      lineEnds++;
    }
    afterCarriageReturn = b == '\r';
  }

  private boolean hasMore() {
    return next < filled || fill();
  }

  /** Moves the unused bytes to the front and reads more behind them. */
  private boolean fill() {
    if (exhausted) {
      return false;
    }
    filled -= next;
    System.arraycopy(bytes, next, bytes, 0, filled);
    next = 0;
    if (filled == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * filled);
    }
    try {
      int count = in.read(bytes, filled, bytes.length - filled);
      exhausted = count < 0;
      filled += Math.max(0, count);
      return !exhausted;
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }
}
