package dev.comseg.bench.script;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Quantities;
import java.util.List;
import java.util.function.Consumer;

/** The statements that drive the bus. */
final class Actions {
  static final List<String> KEYWORDS =
      List.of(
          "wait", "cmd", "data", "text", "nibble", "bits", "read", "status", "reset", "init", "pin",
          "select", "pace", "timing");

  /** What a reset or an initialisation costs, counted in transfers. */
  private static final int WORK_OF_A_RESET = 20;

  /** The pace at this point of the script, for the estimate of its time. */
  private long pace;

  Step parse(String keyword, Phrase phrase) {
    return switch (keyword) {
      case "wait" -> {
        long time = phrase.time();
        yield new Step(
            phrase.line(), 1, (double) time, session -> session.rig.board().timeline().pass(time));
      }
      case "cmd" -> {
        int[] codes = phrase.bytes();
        yield transfers(phrase, codes.length, session -> session.host.command(codes));
      }
      case "data" -> {
        int[] bytes = phrase.bytes();
        yield transfers(phrase, bytes.length, session -> session.host.data(bytes));
      }
      case "text" -> {
        String text = phrase.quoted();
        yield transfers(phrase, text.length(), session -> session.host.text(text));
      }
      case "read" -> {
        int count = phrase.hasMore() ? phrase.count("a number of bytes", 1, Session.MOST_READS) : 1;
        yield transfers(phrase, count, session -> session.noteReads(session.host.read(count)));
      }
      case "status" ->
          instant(phrase, session -> session.noteReads(List.of(session.host.status())));
      case "reset" -> new Step(phrase.line(), WORK_OF_A_RESET, 0, session -> session.host.reset());
      case "init" -> transfers(phrase, WORK_OF_A_RESET, session -> session.host.initialise());
      case "nibble" -> nibble(phrase);
      case "bits" -> bits(phrase);
      case "pin" -> pin(phrase);
      case "select" -> select(phrase);
      case "pace" -> pace(phrase);
      default -> timing(phrase);
    };
  }

  private Step nibble(Phrase phrase) {
    if (phrase.accept("status")) {
      return instant(phrase, session -> session.noteReads(List.of(session.host.statusNibble())));
    }
    boolean data = phrase.accept("data");
    int[] nibbles = phrase.bytes();
    return transfers(
        phrase,
        nibbles.length,
        session -> {
          for (int nibble : nibbles) {
            session.host.nibble(data, nibble);
          }
        });
  }

  private Step bits(Phrase phrase) {
    String bits = phrase.rest("bits such as 10 01000001").replaceAll("[ _,]", "");
    if (!bits.matches("[01]{1,64}")) {
      throw new IllegalArgumentException(quote(bits) + " is not a frame; write 1 to 64 of 0 and 1");
    }
    long value = Long.parseUnsignedLong(bits, 2);
    return transfers(phrase, 1, session -> session.host.frame(value, bits.length()));
  }

  private Step pin(Phrase phrase) {
    String name = phrase.word("a pin and its level, as in pin E 1");
    if (name.equals("db")) {
      if (phrase.accept("z")) {
        return instant(phrase, session -> session.host.releaseData());
      }
      int levels = Quantities.hexByte(phrase.word("a byte, or z"));
      return instant(phrase, session -> session.host.setData(levels));
    }
    Pin pin = Names.pin(name);
    boolean high =
        Names.find("level", phrase.word("0 or 1"), List.of("0", "1"), level -> level).equals("1");
    return instant(phrase, session -> session.host.set(pin, high));
  }

  private Step select(Phrase phrase) {
    List<String> choices = List.of("1", "2", "both", "none");
    String which =
        Names.find("controller", phrase.word("1, 2, both or none"), choices, choice -> choice);
    boolean both = which.equals("both");
    return instant(
        phrase,
        session -> session.host.select(both || which.equals("1"), both || which.equals("2")));
  }

  private Step pace(Phrase phrase) {
    long period = phrase.accept("off") ? 0 : phrase.time();
    pace = period;
    return instant(phrase, session -> session.host.pace(period));
  }

  private Step timing(Phrase phrase) {
    String name = phrase.word("a rule and a time, as in timing pulse-width 100ns");
    Rule rule = name.equals("access") ? Rule.READ_TOO_EARLY : Names.rule(name);
    if (phrase.accept("default")) {
      return instant(phrase, session -> session.host.timing().restore(rule));
    }
    long time = phrase.time();
    return instant(phrase, session -> session.host.timing().override(rule, time));
  }

  private Step transfers(Phrase phrase, int count, Consumer<Session> action) {
    return new Step(phrase.line(), Math.max(1, count), (double) count * (double) pace, action);
  }

  private static Step instant(Phrase phrase, Consumer<Session> action) {
    return new Step(phrase.line(), 1, 0, action);
  }
}
