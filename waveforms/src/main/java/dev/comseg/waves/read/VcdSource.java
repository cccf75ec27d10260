package dev.comseg.waves.read;

import dev.comseg.waves.io.TextScanner;
import dev.comseg.waves.read.Capture.Channel;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value change dump, from a simulator or a logic analyser. */
final class VcdSource implements Source {
  private static final Pattern SIGROK_RATE =
      Pattern.compile("Acquisition with \\d+/\\d+ channels at ([\\d.]+ ?[kMG]?Hz)");

  private final CaptureFile file;
  private final VcdHeader header;
  private final SampleClock clock;

  VcdSource(CaptureFile file, SampleClock given) {
    this.file = file;
    try (TextScanner in = file.text()) {
      header = new VcdHeader(in);
    }
    Matcher rate = SIGROK_RATE.matcher(header.comment);
    clock = SampleClock.ofRate(rate.find() ? rate.group(1) : header.metaRate).or(given, file);
  }

  @Override
  public String format() {
    return "VCD";
  }

  @Override
  public String comment() {
    return header.comment.toString();
  }

  @Override
  public List<Channel> channels() {
    return Collections.unmodifiableList(header.channels);
  }

  @Override
  public SampleClock clock() {
    return clock;
  }

  @Override
  public void play(int[] chosen, Changes changes, DoubleConsumer progress) {
    try (TextScanner in = file.text(progress)) {
      for (long word = 0; word < header.words; word++) {
        in.nextWord();
      }
      new VcdBody(in, header, chosen, changes).play();
    }
  }
}
