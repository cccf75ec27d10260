package dev.comseg.bench.drive.wiring;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.run.Stamp;
import dev.comseg.waves.read.Capture;
import dev.comseg.waves.read.Capture.Omitted;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds a capture's wiring, and tells where a pin's column was left out of its channels. */
public final class CaptureWiring {
  private static final Set<String> VITAL = Set.of("RS", "E", "WRB", "DB4", "DB5", "DB6", "DB7");
  private static final Set<String> LOW_NIBBLE = Set.of("DB0", "DB1", "DB2", "DB3");
  private static final int MOST_NAMED = 4;

  private CaptureWiring() {}

  /** As {@link WiringFinder#find}. */
  public static Wiring find(String name, Capture capture, Request request) {
    for (Omitted column : capture.omitted()) {
      if (isMapped(column, request) && !hasChannel(capture, column.name())) {
        throw new UndecidedWiring(name, sentence(column), false);
      }
    }
    Wiring wiring;
    try {
      wiring = WiringFinder.find(name, offered(capture, request), request, capture::play);
    } catch (UndecidedWiring e) {
      throw explained(e, name, capture);
    }
    List<String> remarks = new ArrayList<>(wiring.remarks());
    for (Omitted column : lostPins(capture)) {
      // Without it, the other lines could pass for a narrower bus, or one could stand in for it.
      if (Roles.isParallel(wiring.bus()) && isVital(column, capture) && request.map().isEmpty()) {
        throw new UndecidedWiring(name, sentence(column), false);
      }
      remarks.add("Not played: " + sentence(column) + ".");
    }
    return new Wiring(
        wiring.bus(),
        wiring.channels(),
        wiring.labels(),
        wiring.address(),
        wiring.adapterPins(),
        wiring.inferred(),
        remarks);
  }

  /** Our own waveforms begin with the board. A driver's ports after it would only mislead. */
  public static List<Capture.Channel> offered(Capture capture, Request request) {
    boolean ours = !Stamp.read(capture.comment()).isEmpty() && request.map().isEmpty();
    return capture.channels().stream()
        .takeWhile(channel -> !ours || (channel.scope() + ".").startsWith("board."))
        .toList();
  }

  private static UndecidedWiring explained(UndecidedWiring e, String name, Capture capture) {
    for (Omitted column : lostPins(capture)) {
      if (!LOW_NIBBLE.contains(roleOf(column.name())) || isVital(column, capture)) {
        return new UndecidedWiring(name, sentence(column), false);
      }
    }
    if (e.isTie() || capture.omitted().isEmpty()) {
      return e;
    }
    String left =
        capture.omitted().stream()
            .limit(MOST_NAMED)
            .map(CaptureWiring::sentence)
            .collect(Collectors.joining(", and "));
    return new UndecidedWiring(name, e.reason() + ". Left out: " + left, false);
  }

  /** Returns the columns that are named as a pin which no channel is named as. */
  private static List<Omitted> lostPins(Capture capture) {
    if (capture.omitted().isEmpty()) {
      return List.of();
    }
    Set<String> present = rolesOf(capture);
    return capture.omitted().stream()
        .filter(column -> !roleOf(column.name()).isEmpty())
        .filter(column -> !present.contains(roleOf(column.name())))
        .toList();
  }

  private static boolean isVital(Omitted column, Capture capture) {
    String role = roleOf(column.name());
    return VITAL.contains(role)
        || (LOW_NIBBLE.contains(role) && rolesOf(capture).stream().anyMatch(LOW_NIBBLE::contains));
  }

  private static Set<String> rolesOf(Capture capture) {
    return capture.channels().stream()
        .map(channel -> roleOf(channel.name()))
        .collect(Collectors.toSet());
  }

  /** An analyser's own D0..D7 name no pin, and nor does a name that is in doubt. */
  private static String roleOf(String name) {
    return ChannelName.of(name, false)
        .filter(read -> !read.isVague() && !name.matches("(?i)[AD]\\d*"))
        .map(ChannelName::role)
        .orElse("");
  }

  private static boolean isMapped(Omitted column, Request request) {
    return request.map().stream()
        .anyMatch(pair -> pair.substring(pair.indexOf('=') + 1).equalsIgnoreCase(column.name()));
  }

  private static boolean hasChannel(Capture capture, String name) {
    return capture.channels().stream().anyMatch(channel -> channel.name().equalsIgnoreCase(name));
  }

  private static String sentence(Omitted column) {
    return "the column " + quote(column.name()) + " " + column.reason();
  }
}
