package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.waves.io.TextScanner;
import dev.comseg.waves.read.Capture.Channel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The declarations of a VCD, up to {@code $enddefinitions} or the first time or value. */
final class VcdHeader {
  /** Where a channel's level is: in the values of this identifier, so far from the right. */
  record Tap(String identifier, int place) {}

  private static final Set<String> NOT_LEVELS =
      Set.of("real", "realtime", "shortreal", "real_parameter", "string", "event");

  final List<Channel> channels = new ArrayList<>();
  final List<Tap> taps = new ArrayList<>();
  final StringBuilder comment = new StringBuilder();

  /** One unit of time is {@code tickDigits} × 10^{@code tickPower} ps; 1 ns unless stated. */
  long tickDigits = 1;

  int tickPower = 3;

  /** The sample rate in a META line of sigrok-cli's; empty if there is none. */
  String metaRate = "";

  /** How many words of the file come before its body. */
  long words;

  private final Deque<String> scopes = new ArrayDeque<>();
  private final TextScanner in;
  private long size;
  private boolean declaresAnything;

  VcdHeader(TextScanner in) {
    this.in = in;
    String word = next();
    for (; word.equals(CaptureFile.META); word = next()) {
      boolean isRate = next().equals("samplerate:");
      String value = next();
      metaRate = isRate ? value : metaRate;
    }
    for (; !startsBody(word); word = next()) {
      if (word.equals("$enddefinitions")) {
        break;
      }
      declare(word);
    }
    words--;
    if (!declaresAnything) {
      throw in.refusal("the header declares no signal with $var; dump or export the file again");
    }
  }

  private static boolean startsBody(String word) {
    return !word.startsWith("$") || word.startsWith("$dump");
  }

  private void declare(String keyword) {
    switch (keyword) {
      case "$comment" -> readComment();
      case "$timescale" -> readTimescale(String.join(" ", block()));
      case "$scope" -> enter(block());
      case "$var" -> readVariable(block());
      case "$upscope" -> {
        block();
        scopes.poll();
      }
      case "$end" -> {}
      default -> block();
    }
  }

  private void readComment() {
    long line = -1;
    for (String word = next(); !word.equals("$end"); word = next()) {
      if (comment.length() < CaptureLimits.HEADER_BYTES) {
        comment.append(comment.isEmpty() ? "" : in.lineNumber() == line ? " " : "\n").append(word);
      }
      line = in.lineNumber();
    }
  }

  private void readTimescale(String text) {
    Decimal tick = new Decimal();
    if (!tick.parse(text) || tick.unit() == Decimal.NO_UNIT || tick.digits() <= 0) {
      throw in.refusal("the timescale " + quote(text) + " is not a time; write one such as 1 ns");
    }
    tickDigits = tick.digits();
    tickPower = tick.exponent() + tick.unit();
  }

  private void enter(List<String> kindAndName) {
    if (scopes.size() == CaptureLimits.VCD_NESTING) {
      throw in.refusal("scopes nest deeper than the limit of 200; dump only the display's pins");
    }
    int count = kindAndName.size();
    String name = String.join(" ", kindAndName.subList(count > 1 ? 1 : 0, count));
    String path = scope().isEmpty() || name.isEmpty() ? scope() + name : scope() + "." + name;
    grow(path.length());
    scopes.push(path);
  }

  private String scope() {
    return scopes.isEmpty() ? "" : scopes.element();
  }

  private void readVariable(List<String> parts) {
    if (parts.size() < 4 || !parts.get(1).matches("\\d{1,9}") || parts.lastIndexOf("$var") > 2) {
      throw in.refusal(
          "a signal needs the form $var KIND WIDTH IDENTIFIER NAME $end; mend the line");
    }
    declaresAnything = true;
    if (NOT_LEVELS.contains(parts.get(0).toLowerCase(Locale.ROOT))) {
      return;
    }
    int width = Integer.parseInt(parts.get(1));
    if (channels.size() + width > CaptureLimits.VCD_BITS) {
      throw in.refusal("the signals pass the limit of 250,000 bits; dump only the display's pins");
    }
    VcdVariable variable = VcdVariable.of(String.join(" ", parts.subList(3, parts.size())), width);
    for (int n = 0; n < width; n++) {
      channels.add(new Channel(scope(), variable.name(), variable.lowest() + n));
      taps.add(new Tap(parts.get(2), variable.place(n)));
    }
  }

  /** Returns the words up to {@code $end}; of a very long block, only the first. */
  private List<String> block() {
    List<String> block = new ArrayList<>();
    for (String word = next(); !word.equals("$end"); word = next()) {
      if (block.size() < CaptureLimits.COLUMNS) {
        block.add(word);
      }
    }
    return block;
  }

  private String next() {
    if (!in.nextWord()) {
      throw in.refusal("the file ends inside its header; it was cut off, so dump or copy it again");
    }
    words++;
    grow(in.end() - in.start() + 1);
    return in.text();
  }

  private void grow(int bytes) {
    size += bytes;
    if (size > CaptureLimits.VCD_HEADER_BYTES) {
      throw in.refusal("the header passes the limit of 32 MiB; dump only the display's pins");
    }
  }
}
