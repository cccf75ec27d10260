package dev.comseg.bench.out.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.comseg.bench.Screen;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes a screen as a PNG with a palette. ImageIO would take longer to start than a demo runs. */
public final class Png {
  private static final long SIGNATURE = 0x89_50_4E_47_0D_0A_1A_0AL;
  private static final int HEADER_BYTES = 13;
  private static final byte BITS_PER_PIXEL = 8;
  private static final byte INDEXED_COLOUR = 3;
  private static final int NO_FILTER = 0;

  private Png() {}

  /** Writes the picture, and leaves the stream open. */
  public static void write(Screen screen, OutputStream stream) throws IOException {
    Painting painting = new Painting(screen, screen.brightness(), new Geometry(screen));
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(SIGNATURE);
    chunk(out, "IHDR", header(painting));
    chunk(out, "PLTE", painting.look.palette());
    chunk(out, "IDAT", compressedRows(painting));
    chunk(out, "IEND", new byte[0]);
    out.flush();
  }

  /** The three bytes that stay 0 choose deflate, the usual filters and no interlacing. */
  private static byte[] header(Painting painting) {
    return ByteBuffer.allocate(HEADER_BYTES)
        .putInt(painting.width)
        .putInt(painting.height)
        .put(BITS_PER_PIXEL)
        .put(INDEXED_COLOUR)
        .array();
  }

  private static byte[] compressedRows(Painting painting) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream rows = new DeflaterOutputStream(compressed)) {
      for (int y = 0; y < painting.height; y++) {
        rows.write(NO_FILTER);
        rows.write(painting.shades, y * painting.width, painting.width);
      }
    }
    return compressed.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
