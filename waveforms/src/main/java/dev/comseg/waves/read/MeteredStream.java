package dev.comseg.waves.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Reports the running total of bytes after each block that is read. */
final class MeteredStream extends FilterInputStream {
  private final LongConsumer meter;
  private long total;

  MeteredStream(InputStream in, LongConsumer meter) {
    super(in);
    this.meter = meter;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    total += Math.max(0, count);
    meter.accept(total);
    return count;
  }
}
