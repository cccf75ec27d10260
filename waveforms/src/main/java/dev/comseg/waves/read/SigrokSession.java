package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.comseg.waves.read.Capture.Channel;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A sigrok {@code .sr} file: a ZIP of metadata and of raw samples, whole or in chunks. */
final class SigrokSession implements Source {
  private final CaptureFile file;
  private final SampleClock clock;
  private final int unitSize;
  private final List<Channel> channels;
  private final List<Integer> bits;
  private final List<ZipEntry> chunks;
  private final long bytes;

  SigrokSession(CaptureFile file, SampleClock given) {
    this.file = file;
    SigrokMetadata metadata;
    try (ZipFile zip = open(file)) {
      metadata = new SigrokMetadata(file, zip);
      chunks = findChunks(file, zip, metadata.captureFile());
    } catch (IOException e) {
      throw file.refusal(e);
    }
    unitSize = metadata.unitSize();
    SortedMap<Integer, String> probes = metadata.probes();
    bits = List.copyOf(probes.keySet());
    channels = probes.values().stream().map(Channel::scalar).toList();
    clock = metadata.clock().or(given, file).required(file, "states no sample rate");
    long total = 0;
    for (ZipEntry chunk : chunks) {
      total += chunk.getSize();
      file.checkInflated(total);
    }
    bytes = total;
    if (bytes / unitSize > clock.lastSample()) {
      throw file.refusal("its end " + Limits.TOO_LATE);
    }
  }

  @Override
  public String format() {
    return "sigrok session";
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public SampleClock clock() {
    return clock;
  }

  @Override
  public void play(int[] chosen, Timeline timeline, DoubleConsumer listener) {
    int[] chosenBits = Arrays.stream(chosen).map(bits::get).toArray();
    RawSamples samples = new RawSamples(unitSize, chosenBits, clock, timeline);
    Progress progress = new Progress(bytes, listener);
    try (ZipFile zip = open(file)) {
      for (ZipEntry chunk : chunks) {
        playChunk(zip, chunk, samples, progress);
      }
    } catch (IOException e) {
      throw file.refusal(e);
    }
    samples.finish();
  }

  /** ZipFile itself checks neither the size nor the checksum. */
  private static void playChunk(ZipFile zip, ZipEntry chunk, RawSamples samples, Progress progress)
      throws IOException {
    long end = samples.bytesRead() + chunk.getSize();
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(chunk), checksum)) {
      while (samples.bytesRead() <= end && samples.readBlock(in)) {
        progress.accept(samples.bytesRead());
      }
    }
    if (samples.bytesRead() != end || checksum.getValue() != chunk.getCrc()) {
      throw new ZipException(chunk.getName() + " does not match its size or checksum");
    }
  }

  private static ZipFile open(CaptureFile file) throws IOException {
    // Any bytes are a name in this charset, so a damaged name cannot raise an exception.
    return new ZipFile(file.path().toFile(), ISO_8859_1);
  }

  private static List<ZipEntry> findChunks(CaptureFile file, ZipFile zip, String name)
      throws ZipException {
    List<ZipEntry> found = new ArrayList<>();
    try {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().equals(name)) {
          return List.of(entry);
        }
        if (entry.getName().startsWith(name + "-")) {
          found.add(entry);
        }
      }
    } catch (IllegalArgumentException damagedEntry) {
      throw new ZipException(String.valueOf(damagedEntry.getMessage()));
    }
    List<ZipEntry> ordered = new ArrayList<>();
    for (int number = 1; number <= Math.max(1, found.size()); number++) {
      ZipEntry chunk = zip.getEntry(name + "-" + number);
      if (chunk == null) {
        throw file.refusal(
            "the samples in "
                + quote(name + "-" + number)
                + " are missing; save the session again");
      }
      ordered.add(chunk);
    }
    return ordered;
  }
}
