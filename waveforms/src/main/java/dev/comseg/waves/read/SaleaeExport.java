package dev.comseg.waves.read;

import dev.comseg.waves.read.Capture.Channel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;

/** The binary export of Saleae's Logic 2: a folder with a file for each channel, and no names. */
final class SaleaeExport implements Source {
  static final String MEMBER = "digital_\\d+\\.bin";

  /** The steps of each channel from which the sample period is estimated. */
  private static final int LOOK_AHEAD = 1024;

  private final List<Path> files = new ArrayList<>();
  private final List<Channel> channels = new ArrayList<>();
  private final SampleClock clock;
  private long begin = SaleaeChannel.OVER;
  private long end = Long.MIN_VALUE;

  /** Reads the folder, or the one that the named file is part of. */
  SaleaeExport(CaptureFile file, SampleClock given) {
    Path path = file.path();
    boolean folder = Files.isDirectory(path);
    if (folder || String.valueOf(path.getFileName()).matches(MEMBER)) {
      for (int n = 0; n < CaptureLimits.COLUMNS; n++) {
        String name = "digital_" + n + ".bin";
        add(folder ? path.resolve(name) : path.resolveSibling(name), n);
      }
    } else {
      add(path, 0);
    }
    if (files.isEmpty()) {
      throw file.refusal(
          Files.exists(path.resolve("analog_0.bin"))
              ? Unreadable.VOLTS
              : "is a directory with no digital_N.bin of Logic 2's in it; name a file");
    }
    LongStream.Builder times = LongStream.builder();
    SampleClock stated = SampleClock.NONE;
    for (Path channel : files) {
      stated = survey(channel, times);
    }
    stated = stated.or(given, file);
    clock = stated.isKnown() ? stated : SampleClock.estimate(times.build().sorted().toArray());
  }

  @Override
  public String format() {
    return "Saleae binary export";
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
    if (begin == SaleaeChannel.OVER) {
      return;
    }
    List<SaleaeChannel> open = new ArrayList<>();
    try {
      for (int index : chosen) {
        open.add(new SaleaeChannel(files.get(index)));
      }
      open.forEach(SaleaeChannel::step);
      merge(open, changes, new ProgressMeter(end - begin, listener));
    } finally {
      open.forEach(SaleaeChannel::close);
    }
    changes.moveTo(end);
  }

  private void merge(List<SaleaeChannel> open, Changes changes, ProgressMeter progress) {
    long inGap = 0;
    for (long now = begin; now != SaleaeChannel.OVER; ) {
      changes.moveTo(now);
      progress.accept(now - begin);
      long next = SaleaeChannel.OVER;
      for (int i = 0; i < open.size(); i++) {
        SaleaeChannel channel = open.get(i);
        for (long mask = 1L << i; channel.time() == now; channel.step()) {
          channel.level().drive(changes, mask);
          inGap = channel.level() == Level.UNKNOWN ? inGap | mask : inGap & ~mask;
        }
        next = Math.min(next, channel.time());
      }
      changes.recording(inGap == 0);
      now = next;
    }
  }

  private void add(Path file, int number) {
    if (Files.isRegularFile(file)) {
      files.add(file);
      channels.add(Channel.scalar("Channel " + number));
    }
  }

  /** Finds when the channel begins and ends, adds its first toggles, and returns its clock. */
  private SampleClock survey(Path file, LongStream.Builder times) {
    try (SaleaeChannel channel = new SaleaeChannel(file)) {
      channel.step();
      begin = Math.min(begin, channel.time());
      // An export may begin between two samples.
      channel.step();
      for (int i = 0; i < LOOK_AHEAD && channel.time() != SaleaeChannel.OVER; i++) {
        times.add(channel.time());
        channel.step();
      }
      end = Math.max(end, channel.skipToEnd());
      return channel.clock();
    }
  }
}
