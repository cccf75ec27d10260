package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.waves.io.TextScanner;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The times and value changes of a VCD. */
final class VcdBody {
  /** A chosen channel, in a chain of those whose identifiers share a hash. */
  private static final class Listener {
    final byte[] identifier;
    final int place;
    final long mask;
    final @Nullable Listener next;

    Listener(byte[] identifier, int place, long mask, @Nullable Listener next) {
      this.identifier = identifier;
      this.place = place;
      this.mask = mask;
      this.next = next;
    }
  }

  private static final int BUCKETS = 1024;

  /** These only bracket value changes, and writers often leave out their {@code $end}. */
  private static final Set<String> BRACKETS =
      Set.of("$enddefinitions", "$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end");

  private final TextScanner in;
  private final VcdHeader header;
  private final Changes changes;
  private final @Nullable Listener[] listeners = new Listener[BUCKETS];
  private final Decimal number = new Decimal();
  private byte[] value = new byte[Long.SIZE];
  private int valueLength;

  VcdBody(TextScanner in, VcdHeader header, int[] chosen, Changes changes) {
    this.in = in;
    this.header = header;
    this.changes = changes;
    for (int i = 0; i < chosen.length; i++) {
      VcdHeader.Tap tap = header.taps.get(chosen[i]);
      byte[] identifier = tap.identifier().getBytes(UTF_8);
      int bucket = bucket(identifier, 0, identifier.length);
      listeners[bucket] = new Listener(identifier, tap.place(), 1L << i, listeners[bucket]);
    }
  }

  void play() {
    while (in.nextWord()) {
      switch (in.bytes()[in.start()]) {
        case '#' -> readTime();
        case 'b', 'B' -> readVector();
        case 'r', 'R', 's', 'S' -> nextIdentifier();
        case '$' -> skipKeyword();
        default -> readScalar();
      }
    }
  }

  private void readTime() {
    if (!number.parse(in.bytes(), in.start() + 1, in.end()) || number.unit() != Decimal.NO_UNIT) {
      throw in.refusal(quote(in.text()) + " is not a time; write one such as #120");
    }
    long ps = number.scaled(header.tickDigits, header.tickPower);
    if (ps == Decimal.OUT_OF_RANGE) {
      throw in.refusal("the time " + quote(in.text()) + " " + CaptureLimits.TOO_LATE);
    }
    if (!changes.moveTo(ps)) {
      throw in.refusal(
          "time runs backwards at "
              + quote(in.text())
              + "; put the times in rising order, or"
              + " delete the line if the file was cut off here");
    }
  }

  private void readScalar() {
    value[0] = in.bytes()[in.start()];
    valueLength = 1;
    if (Level.of(value[0]) == null) {
      throw in.refusal(
          quote(in.text()) + " is neither a time nor a value; mend or delete the line");
    }
    if (in.end() - in.start() > 1) {
      change(in.start() + 1);
    } else {
      nextIdentifier();
      change(in.start());
    }
  }

  /** Keeps a copy, since the scanner's bytes may move when it reads the identifier. */
  private void readVector() {
    valueLength = in.end() - in.start() - 1;
    if (valueLength > value.length) {
      value = new byte[2 * valueLength];
    }
    System.arraycopy(in.bytes(), in.start() + 1, value, 0, valueLength);
    nextIdentifier();
    change(in.start());
  }

  private void nextIdentifier() {
    if (!in.nextWord()) {
      throw in.refusal("the file was cut off in the middle of a value; delete its last line");
    }
  }

  private void change(int identifierStart) {
    // A value that is not chosen still shows that the capture has begun.
    changes.set(0, 0, 0);
    byte[] bytes = in.bytes();
    Listener listener = listeners[bucket(bytes, identifierStart, in.end())];
    for (; listener != null; listener = listener.next) {
      byte[] identifier = listener.identifier;
      if (Arrays.equals(identifier, 0, identifier.length, bytes, identifierStart, in.end())) {
        levelAt(listener.place).drive(changes, listener.mask);
      }
    }
  }

  /** A short value is extended with 0, or with its leftmost state if that is unknown. */
  private Level levelAt(int place) {
    int index = valueLength - 1 - place;
    Level level = valueLength == 0 ? null : Level.of(value[Math.max(0, index)]);
    if (level == null) {
      String text = TextScanner.decode(value, 0, valueLength);
      throw in.refusal("the value " + quote(text) + " is not made of 0, 1, x and z; mend the line");
    }
    return index < 0 && level == Level.HIGH ? Level.LOW : level;
  }

  private void skipKeyword() {
    String keyword = in.text();
    if (keyword.equals("$var")) {
      throw in.refusal(
          "a signal is declared after the header; move the line up, or split the file");
    }
    if (keyword.equals("$dumpoff") || keyword.equals("$dumpon")) {
      changes.recording(keyword.equals("$dumpon"));
    }
    if (!BRACKETS.contains(keyword)) {
      do {
        if (!in.nextWord()) {
          throw in.refusal(quote(keyword) + " has no $end before the file ends; add it");
        }
      } while (!in.text().equals("$end"));
    }
  }

  private static int bucket(byte[] bytes, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = hash * 97 + bytes[i];
    }
    return hash & (BUCKETS - 1);
  }
}
