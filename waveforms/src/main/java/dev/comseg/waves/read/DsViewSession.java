package dev.comseg.waves.read;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.comseg.waves.read.Capture.Channel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * A DSView {@code .dsl} file: a ZIP with a header, and each channel's samples in members of its
 * own. A sample is one bit, and the earliest bit of a byte is the lowest.
 */
final class DsViewSession implements Source {
  static final String HEADER = "header";

  private static final int PIECE_BYTES = 8 * 1024;

  private final CaptureFile file;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Integer> probes = new ArrayList<>();
  private final int blocks;
  private final long samples;
  private final SampleClock clock;

  DsViewSession(CaptureFile file, Archive archive, SampleClock given) throws IOException {
    this.file = file;
    Map<String, String> header = archive.settings(HEADER);
    if (!header.getOrDefault("device mode", "0").equals("0")) {
      throw file.refusal(Unreadable.VOLTS);
    }
    List<String> members = archive.names();
    blocks = (int) Math.min(count(file, header, "total blocks"), members.size());
    for (int probe = 0; probe < CaptureLimits.COLUMNS; probe++) {
      String name = header.get("probe" + probe);
      // A channel that was switched off may be listed, but has no samples.
      if (name != null && members.contains(member(probe, 0))) {
        probes.add(probe);
        channels.add(Channel.scalar(name));
      }
    }
    if (channels.isEmpty()) {
      throw file.refusal("holds no digital channel; in DSView, export it as VCD or CSV");
    }
    samples = count(file, header, "total samples");
    clock = SampleClock.ofSession(header, given, samples, file);
    archive.sizeOf(members);
  }

  @Override
  public String format() {
    return "DSView session";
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
    if (samples == 0) {
      return;
    }
    changes.moveTo(0);
    ProgressMeter progress = new ProgressMeter(samples, listener);
    int[] played = IntStream.of(chosen).map(probes::get).toArray();
    long done = chosen.length == 0 ? samples : 0;
    // Closing the archive closes its streams.
    try (Archive archive = new Archive(file)) {
      for (int block = 0; block < blocks && done < samples; block++) {
        List<InputStream> streams = new ArrayList<>();
        for (int probe : played) {
          streams.add(archive.samples(member(probe, block)));
        }
        done = playBlock(streams, done, changes, progress);
      }
    } catch (IOException e) {
      throw file.refusal(e);
    }
    if (done < samples) {
      throw file.refusal("holds fewer samples than its header says; save the session again");
    }
    changes.moveTo(clock.timeOf(samples));
  }

  /** Returns the number of the sample after the block. */
  private long playBlock(
      List<InputStream> streams, long first, Changes changes, ProgressMeter progress)
      throws IOException {
    List<ByteBuffer> pieces =
        streams.stream().map(in -> ByteBuffer.allocate(PIECE_BYTES).order(LITTLE_ENDIAN)).toList();
    long[] words = new long[streams.size()];
    long next = first;
    for (int bytes = read(streams, pieces); bytes > 0; bytes = read(streams, pieces)) {
      long end = Math.min(samples, next + (long) bytes * Byte.SIZE);
      for (int at = 0; next < end; at += Long.BYTES) {
        for (int i = 0; i < words.length; i++) {
          words[i] = pieces.get(i).getLong(at);
        }
        int count = (int) Math.min(Long.SIZE, end - next);
        playWords(words, next, count, changes);
        next += count;
      }
      progress.accept(next);
    }
    return next;
  }

  private int read(List<InputStream> streams, List<ByteBuffer> pieces) throws IOException {
    int bytes = streams.get(0).readNBytes(pieces.get(0).array(), 0, PIECE_BYTES);
    for (int i = 1; i < streams.size(); i++) {
      if (streams.get(i).readNBytes(pieces.get(i).array(), 0, PIECE_BYTES) != bytes) {
        throw file.refusal("its channels differ in length; save the session again");
      }
    }
    return bytes;
  }

  /** Plays the first of up to 64 samples, and those that differ from the one before. */
  private void playWords(long[] words, long first, int count, Changes changes) {
    long edges = 1;
    for (long word : words) {
      edges |= word ^ (word << 1);
    }
    for (edges &= -1L >>> (Long.SIZE - count); edges != 0; edges &= edges - 1) {
      int sample = Long.numberOfTrailingZeros(edges);
      long high = 0;
      for (int i = 0; i < words.length; i++) {
        high |= (words[i] >>> sample & 1) << i;
      }
      changes.moveTo(clock.timeOf(first + sample));
      changes.set(-1L, high, 0);
    }
  }

  private static String member(int probe, int block) {
    return "L-" + probe + "/" + block;
  }

  private static long count(CaptureFile file, Map<String, String> header, String key) {
    String text = header.getOrDefault(key, "");
    if (!text.matches("\\d{1,18}")) {
      throw file.refusal(
          "its header gives no " + key + "; save it again with DSView 1.0 or later, or export VCD");
    }
    return Long.parseLong(text);
  }
}
