package dev.comseg.waves.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Brings text in any common encoding to bytes in which ASCII is itself. */
final class Encodings {
  private static final int SNIFFED_BYTES = 256;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Encodings() {}

  /** Drops a byte-order mark and turns UTF-16 and UTF-32 into UTF-8. Other bytes pass as such. */
  static InputStream normalise(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, SNIFFED_BYTES);
    byte[] head = in.readNBytes(SNIFFED_BYTES);
    Charset charset = detect(head);
    byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
    int skipped = startsWith(head, mark) ? mark.length : 0;
    in.unread(head, skipped, head.length - skipped);
    return charset.equals(UTF_8) ? in : new Utf8Transcoder(new InputStreamReader(in, charset));
  }

  static boolean isUtf8(byte[] bytes, int from, int to) {
    byte[] again = new String(bytes, from, to - from, UTF_8).getBytes(UTF_8);
    return Arrays.equals(again, 0, again.length, bytes, from, to);
  }

  static String decode(byte[] bytes, int from, int to) {
    Charset charset = isUtf8(bytes, from, to) ? UTF_8 : Charset.forName("windows-1252");
    return new String(bytes, from, to - from, charset);
  }

  private static Charset detect(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] == 0 && isUtf8(head, 0, Math.min(1, head.length))) {
      return UTF_8;
    }
    // UTF-32LE goes first, because its mark starts with that of UTF-16LE.
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      if (startsWith(head, BYTE_ORDER_MARK.getBytes(charset))) {
        return charset;
      }
    }
    // With no mark, UTF-16 shows in the zero high bytes of its ASCII characters.
    int half = head.length / 4;
    if (zeros[1] > half && zeros[0] <= zeros[1] / 8) {
      return UTF_16LE;
    }
    return zeros[0] > half && zeros[1] <= zeros[0] / 8 ? UTF_16BE : UTF_8;
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
