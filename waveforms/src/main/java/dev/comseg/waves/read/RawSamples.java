package dev.comseg.waves.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Finds the changes in a stream of little-endian samples of a fixed size. */
final class RawSamples {
  private static final int BLOCK_BYTES = 64 * 1024;

  private final int unitSize;
  private final int[] chosenBits;
  private final SampleClock clock;
  private final Changes changes;
  private final byte[] block = new byte[BLOCK_BYTES];
  private long bytesRead;

  RawSamples(int unitSize, int[] chosenBits, SampleClock clock, Changes changes) {
    this.unitSize = unitSize;
    this.chosenBits = chosenBits;
    this.clock = clock;
    this.changes = changes;
  }

  long bytesRead() {
    return bytesRead;
  }

  /** Plays the next block of the stream. Returns false at its end. */
  boolean readBlock(InputStream in) throws IOException {
    long first = bytesRead / unitSize;
    int leftOver = (int) (bytesRead % unitSize);
    int count = in.readNBytes(block, leftOver, block.length - leftOver);
    bytesRead += count;
    int samples = (leftOver + count) / unitSize;
    for (int sample = 0; sample < samples; sample = nextChange(sample, samples)) {
      changes.moveTo(clock.timeOf(first + sample));
      changes.set(-1L, levels(sample * unitSize), 0);
    }
    System.arraycopy(block, samples * unitSize, block, 0, (leftOver + count) % unitSize);
    return count > 0;
  }

  /** Lets the last sample last for its period. */
  void finish() {
    if (!changes.isEmpty()) {
      changes.moveTo(clock.timeOf(bytesRead / unitSize));
    }
  }

  /** Compares the block with itself one sample on, which the JVM does many bytes at a time. */
  private int nextChange(int sample, int samples) {
    int from = sample * unitSize;
    int end = samples * unitSize;
    int equalBytes = Arrays.mismatch(block, from, end - unitSize, block, from + unitSize, end);
    return equalBytes < 0 ? samples : sample + 1 + equalBytes / unitSize;
  }

  private long levels(int offset) {
    long high = 0;
    for (int i = 0; i < chosenBits.length; i++) {
      int bit = chosenBits[i];
      high |= (block[offset + bit / Byte.SIZE] >> (bit % Byte.SIZE) & 1L) << i;
    }
    return high;
  }
}
