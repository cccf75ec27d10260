package dev.comseg.waves.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** The characters of a reader, as a stream of UTF-8. */
final class Utf8Transcoder extends InputStream {
  private final Reader reader;
  private final char[] chars = new char[16 * 1024];
  private ByteArrayInputStream encoded = new ByteArrayInputStream(new byte[0]);

  Utf8Transcoder(Reader reader) {
    this.reader = reader;
  }

  @Override
  public int read() throws IOException {
    refill();
    return encoded.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    refill();
    return encoded.read(into, offset, length);
  }

  private void refill() throws IOException {
    if (encoded.available() > 0) {
      return;
    }
    // The last place is kept for the second half of a surrogate pair.
    int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
      count += Math.max(0, reader.read(chars, count, 1));
    }
    encoded = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
