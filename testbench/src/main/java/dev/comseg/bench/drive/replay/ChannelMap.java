package dev.comseg.bench.drive.replay;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.read.Capture.Channel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which channel of a capture plays which role: as {@code --map} says, and else as names do. */
final class ChannelMap {
  private static final int MOST_LISTED = 24;

  private final String file;
  private final List<Channel> channels;
  private final Map<String, Integer> vectorWidths = new HashMap<>();

  /** More than one channel for a role is only a fault if the bus turns out to need that role. */
  private final Map<String, List<Integer>> candidates = new LinkedHashMap<>();

  ChannelMap(String file, List<Channel> channels, List<String> assignments) {
    this.file = file;
    this.channels = channels;
    channels.forEach(channel -> vectorWidths.merge(vectorOf(channel), 1, Integer::sum));
    assignments.forEach(this::assign);
    guessFromNames();
  }

  boolean has(String role) {
    return candidates.containsKey(role);
  }

  int channelFor(String role) {
    List<Integer> found = candidates.getOrDefault(role, List.of());
    if (found.size() > 1) {
      String first = channels.get(found.get(0)).path();
      throw new BadInputException(
          file,
          "both "
              + quote(first)
              + " and "
              + quote(channels.get(found.get(1)).path())
              + " could be "
              + role
              + "; choose with --map "
              + role
              + "=NAME");
    }
    return found.get(0);
  }

  /** Returns the channels that have none of some roles, by the names to type. */
  List<String> spare(List<String> roles) {
    Set<Integer> taken = new HashSet<>();
    roles.forEach(role -> taken.addAll(candidates.getOrDefault(role, List.of())));
    List<String> names = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      if (!taken.contains(i)) {
        names.add(channels.get(i).label());
      }
    }
    return names;
  }

  String listed() {
    List<String> names =
        channels.stream().limit(MOST_LISTED).map(channel -> quote(channel.label())).toList();
    return channels.isEmpty()
        ? "none"
        : String.join(", ", names) + (channels.size() > MOST_LISTED ? " and more" : "");
  }

  private void assign(String assignment) {
    String[] sides = assignment.split("=", 2);
    if (sides.length != 2 || sides[1].isBlank()) {
      throw new BadInputException(
          "--map", quote(assignment) + " is not PIN=CHANNEL; write as in --map E=D2,RS=D0");
    }
    List<Integer> named = find(sides[1].strip());
    if (named.size() > 1 && Roles.isDataBus(sides[0]) && channels.get(named.get(0)).bit() >= 0) {
      for (int index : named) {
        Channel bit = channels.get(index);
        Roles.dataBit(bit, widthOf(bit)).ifPresent(role -> add(role, index));
      }
      return;
    }
    String role =
        Roles.named(sides[0])
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--map",
                        "there is no pin "
                            + quote(sides[0])
                            + "; use RS, RW, E, DB0..DB7, WRB, RDB, CSB, CS2, SCL, SDI, SDO, SDA or RESETB"));
    for (int index : named) {
      if (candidates.values().stream().anyMatch(found -> found.contains(index))) {
        throw new BadInputException(
            "--map", quote(sides[1]) + " is given to two pins; give each pin a channel of its own");
      }
      add(role, index);
    }
  }

  /** Takes a channel's path, its name, or the number that its name ends in. */
  private List<Integer> find(String name) {
    List<Integer> byPath = new ArrayList<>();
    List<Integer> byName = new ArrayList<>();
    List<Integer> byNumber = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      Channel channel = channels.get(i);
      if (channel.path().equalsIgnoreCase(name) || vectorOf(channel).equalsIgnoreCase(name)) {
        byPath.add(i);
      } else if (squeezed(channel.label()).equalsIgnoreCase(squeezed(name))
          || channel.name().equalsIgnoreCase(name)) {
        byName.add(i);
      } else if (channel.label().replaceFirst("^[A-Za-z _]+", "").equals(name)) {
        byNumber.add(i);
      }
    }
    List<Integer> found = !byPath.isEmpty() ? byPath : !byName.isEmpty() ? byName : byNumber;
    if (found.isEmpty()) {
      throw new BadInputException(
          file, "has no channel " + quote(name) + " for --map; its channels are " + listed());
    }
    return found;
  }

  /** A simulator's dump has a pin in many scopes. The one with the most pins is the connector. */
  private void guessFromNames() {
    Set<String> givenRoles = Set.copyOf(candidates.keySet());
    Set<Integer> given = new HashSet<>();
    candidates.values().forEach(given::addAll);
    Map<String, Integer> pinsInScope = new HashMap<>();
    for (int i = 0; i < channels.size(); i++) {
      Channel channel = channels.get(i);
      Optional<String> role = Roles.of(channel, widthOf(channel));
      if (role.isPresent() && !given.contains(i) && !givenRoles.contains(role.get())) {
        add(role.get(), i);
        pinsInScope.merge(channel.scope(), channel.bit() <= 0 ? 1 : 0, Integer::sum);
      }
    }
    Comparator<Integer> likelier =
        Comparator.<Integer>comparingInt(i -> -pinsInScope.getOrDefault(channels.get(i).scope(), 0))
            .thenComparingLong(i -> channels.get(i).scope().chars().filter(c -> c == '.').count());
    for (List<Integer> found : candidates.values()) {
      Integer best = found.stream().min(likelier).orElseThrow();
      found.removeIf(other -> likelier.compare(other, best) > 0);
    }
  }

  private void add(String role, int index) {
    candidates.computeIfAbsent(role, unused -> new ArrayList<>()).add(index);
  }

  private int widthOf(Channel channel) {
    return vectorWidths.getOrDefault(vectorOf(channel), 1);
  }

  private static String vectorOf(Channel channel) {
    return channel.scope().isEmpty() ? channel.name() : channel.scope() + "." + channel.name();
  }

  private static String squeezed(String name) {
    return name.replace(" ", "");
  }
}
