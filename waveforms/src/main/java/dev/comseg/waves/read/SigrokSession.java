package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.waves.read.Capture.Channel;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;

/** A sigrok {@code .sr} file: a ZIP of metadata and of raw samples, whole or in chunks. */
final class SigrokSession implements Source {
  static final String METADATA = "metadata";

  private final CaptureFile file;
  private final SampleClock clock;
  private final int unitSize;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Integer> bits = new ArrayList<>();
  private final List<String> chunks;
  private final long bytes;

  SigrokSession(CaptureFile file, Archive archive, SampleClock given) throws IOException {
    this.file = file;
    Map<String, String> metadata = archive.settings(METADATA);
    String name = metadata.get("capturefile");
    if (name == null) {
      throw file.refusal("holds no digital channel; record the pins as logic channels");
    }
    chunks = findChunks(archive.names(), name);
    bytes = archive.sizeOf(chunks);
    unitSize = unitSize(file, metadata.getOrDefault("unitsize", ""));
    for (int bit = 0; bit < unitSize * Byte.SIZE; bit++) {
      String probe = metadata.get("probe" + (bit + 1));
      if (probe != null) {
        bits.add(bit);
        channels.add(Channel.scalar(probe));
      }
    }
    clock = SampleClock.ofSession(metadata, given, bytes / unitSize, file);
  }

  @Override
  public String format() {
    return "sigrok session";
  }

  @Override
  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  @Override
  public SampleClock clock() {
    return clock;
  }

  @Override
  public void play(int[] chosen, Changes changes, DoubleConsumer listener) {
    int[] chosenBits = Arrays.stream(chosen).map(bits::get).toArray();
    RawSamples samples = new RawSamples(unitSize, chosenBits, clock, changes);
    ProgressMeter progress = new ProgressMeter(bytes, listener);
    try (Archive archive = new Archive(file)) {
      for (String chunk : chunks) {
        try (InputStream in = archive.samples(chunk)) {
          while (samples.readBlock(in)) {
            progress.accept(samples.bytesRead());
          }
        }
      }
    } catch (IOException e) {
      throw file.refusal(e);
    }
    samples.finish();
  }

  private static int unitSize(CaptureFile file, String text) {
    int size = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
    if (size < 1 || size * Byte.SIZE > CaptureLimits.COLUMNS) {
      throw file.refusal(
          "its unitsize " + quote(text) + " is not 1 to 128; save the session again");
    }
    return size;
  }

  private static List<String> findChunks(List<String> members, String name) {
    if (members.contains(name)) {
      return List.of(name);
    }
    long count = members.stream().filter(member -> member.startsWith(name + "-")).count();
    return LongStream.rangeClosed(1, Math.max(1, count)).mapToObj(n -> name + "-" + n).toList();
  }
}
