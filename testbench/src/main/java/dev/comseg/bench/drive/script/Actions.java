package dev.comseg.bench.drive.script;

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

  Step parse(String keyword, Tokens tokens) {
    return switch (keyword) {
      case "wait" -> {
        long time = tokens.time();
        yield new Step(
            tokens.line(), 1, (double) time, session -> session.rig.board().timeline().pass(time));
      }
      case "cmd" -> {
        int[] codes = tokens.bytes();
        yield transfers(tokens, codes.length, session -> session.host.command(codes));
      }
      case "data" -> {
        int[] bytes = tokens.bytes();
        yield transfers(tokens, bytes.length, session -> session.host.data(bytes));
      }
      case "text" -> {
        String text = tokens.quoted();
        yield transfers(tokens, text.length(), session -> session.host.text(text));
      }
      case "read" -> {
        int count = tokens.hasMore() ? tokens.count("a number of bytes", 1, Session.MOST_READS) : 1;
        yield transfers(tokens, count, session -> session.noteReads(session.host.read(count)));
      }
      case "status" ->
          instant(tokens, session -> session.noteReads(List.of(session.host.status())));
      case "reset" -> new Step(tokens.line(), WORK_OF_A_RESET, 0, session -> session.host.reset());
      case "init" -> transfers(tokens, WORK_OF_A_RESET, session -> session.host.initialise());
      case "nibble" -> nibble(tokens);
      case "bits" -> bits(tokens);
      case "pin" -> pin(tokens);
      case "select" -> select(tokens);
      case "pace" -> pace(tokens);
      default -> timing(tokens);
    };
  }

  private Step nibble(Tokens tokens) {
    if (tokens.accept("status")) {
      return instant(tokens, session -> session.noteReads(List.of(session.host.statusNibble())));
    }
    boolean data = tokens.accept("data");
    int[] nibbles = tokens.bytes();
    return transfers(
        tokens,
        nibbles.length,
        session -> {
          for (int nibble : nibbles) {
            session.host.nibble(data, nibble);
          }
        });
  }

  private Step bits(Tokens tokens) {
    String bits = tokens.rest("bits such as 10 01000001").replaceAll("[ _,]", "");
    if (!bits.matches("[01]{1,64}")) {
      throw new IllegalArgumentException(quote(bits) + " is not a frame; write 1 to 64 of 0 and 1");
    }
    long value = Long.parseUnsignedLong(bits, 2);
    return transfers(tokens, 1, session -> session.host.frame(value, bits.length()));
  }

  private Step pin(Tokens tokens) {
    String name = tokens.word("a pin and its level, as in pin E 1");
    if (name.equals("db")) {
      if (tokens.accept("z")) {
        return instant(tokens, session -> session.host.releaseData());
      }
      int levels = Quantities.hexByte(tokens.word("a byte, or z"));
      return instant(tokens, session -> session.host.setData(levels));
    }
    Pin pin = Names.pin(name);
    boolean high =
        Names.find("level", tokens.word("0 or 1"), List.of("0", "1"), level -> level).equals("1");
    return instant(tokens, session -> session.host.set(pin, high));
  }

  private Step select(Tokens tokens) {
    List<String> choices = List.of("1", "2", "both", "none");
    String which =
        Names.find("controller", tokens.word("1, 2, both or none"), choices, choice -> choice);
    boolean both = which.equals("both");
    return instant(
        tokens,
        session -> session.host.select(both || which.equals("1"), both || which.equals("2")));
  }

  private Step pace(Tokens tokens) {
    long period = tokens.accept("off") ? 0 : tokens.time();
    pace = period;
    return instant(tokens, session -> session.host.pace(period));
  }

  private Step timing(Tokens tokens) {
    String name = tokens.word("a rule and a time, as in timing pulse-width 100ns");
    Rule rule = name.equals("access") ? Rule.READ_TOO_EARLY : Names.rule(name);
    if (tokens.accept("default")) {
      return instant(tokens, session -> session.host.timing().restore(rule));
    }
    long time = tokens.time();
    return instant(tokens, session -> session.host.timing().override(rule, time));
  }

  private Step transfers(Tokens tokens, int count, Consumer<Session> action) {
    return new Step(tokens.line(), Math.max(1, count), (double) count * (double) pace, action);
  }

  private static Step instant(Tokens tokens, Consumer<Session> action) {
    return new Step(tokens.line(), 1, 0, action);
  }
}
