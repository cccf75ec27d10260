package dev.comseg.bench.drive.wiring;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.read.Capture.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The channels on offer, and how the user names them in {@code --map}. */
final class Channels {
  private static final int MOST_LISTED = 24;

  private final String source;
  private final List<Channel> all;
  private final Map<String, List<Integer>> vectors = new HashMap<>();
  private final Map<String, Integer> labelCounts = new HashMap<>();

  Channels(String source, List<Channel> all) {
    this.source = source;
    this.all = all;
    for (int i = 0; i < all.size(); i++) {
      vectors.computeIfAbsent(vectorOf(all.get(i)), unused -> new ArrayList<>()).add(i);
      labelCounts.merge(all.get(i).label(), 1, Integer::sum);
    }
  }

  int count() {
    return all.size();
  }

  Channel get(int index) {
    return all.get(index);
  }

  /** Returns the shortest name that {@code --map} would take for this channel alone. */
  String label(int index) {
    Channel channel = all.get(index);
    return labelCounts.getOrDefault(channel.label(), 0) == 1 ? channel.label() : channel.path();
  }

  int depth(int index) {
    String scope = all.get(index).scope();
    return scope.length() - scope.replace(".", "").length();
  }

  /** Returns the width of the vector that a channel is a bit of; 1 for a scalar. */
  int width(int index) {
    return all.get(index).bit() < 0 ? 1 : vector(index).size();
  }

  /** Returns a bit's role in a data bus. One of four is DB7..DB4, however they are numbered. */
  Optional<String> dataRole(int index) {
    int width = width(index);
    int bit = all.get(index).bit();
    if (width == 4 || width == Byte.SIZE) {
      int lowest = bit;
      for (int other : vector(index)) {
        lowest = Math.min(lowest, all.get(other).bit());
      }
      bit += Byte.SIZE - width - lowest;
    }
    return bit >= 0 && bit < Byte.SIZE && width <= Byte.SIZE
        ? Optional.of("DB" + bit)
        : Optional.empty();
  }

  /** Returns the channel for each role that some assignments of the form PIN=CHANNEL give. */
  Map<String, Integer> assigned(List<String> assignments) {
    Map<String, Integer> given = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length != 2 || sides[1].isBlank()) {
        throw new BadInputException(
            "--map", quote(assignment) + " is not PIN=CHANNEL; write as in --map E=D2,RS=D0");
      }
      List<Integer> named = find(sides[1].strip());
      if (width(named.get(0)) > 1
          && named.size() > 1
          && ChannelName.of(sides[0], /* isVector= */ true).isPresent()) {
        for (int index : named) {
          give(given, dataRole(index).orElseThrow(() -> tooWide(sides[1])), index);
        }
      } else {
        String role = pinCalled(sides[0]);
        named.forEach(index -> give(given, role, index));
      }
    }
    return given;
  }

  UndecidedWiring noneFits(String text) {
    return new UndecidedWiring(source, text, /* isTie= */ false);
  }

  UndecidedWiring twoFit(String text) {
    return new UndecidedWiring(source, text, /* isTie= */ true);
  }

  UndecidedWiring eitherCouldBe(String role, int one, int other) {
    return twoFit(
        "both %s and %s could be %s; choose with --map %s=NAME"
            .formatted(quote(all.get(one).path()), quote(all.get(other).path()), role, role));
  }

  String listed() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < Math.min(all.size(), MOST_LISTED); i++) {
      names.add(quote(label(i)));
    }
    return all.isEmpty()
        ? "none"
        : String.join(", ", names) + (all.size() > MOST_LISTED ? " and more" : "");
  }

  private void give(Map<String, Integer> given, String role, int index) {
    Integer earlier = given.get(role);
    if (earlier != null && earlier != index) {
      throw eitherCouldBe(role, earlier, index);
    }
    if (earlier == null && given.containsValue(index)) {
      throw new BadInputException(
          "--map",
          quote(label(index)) + " is given to two pins; give each pin a channel of its own");
    }
    given.put(role, index);
  }

  private static String pinCalled(String name) {
    return ChannelName.of(name, /* isVector= */ false)
        .filter(found -> !found.isVague())
        .orElseThrow(
            () ->
                new BadInputException(
                    "--map",
                    "there is no pin "
                        + quote(name)
                        + "; use RS, RW, E, DB0..DB7, WRB, RDB, CSB, CS2, SCL, SDI, SDO, SDA, RCLK or RESETB"))
        .role();
  }

  private static BadInputException tooWide(String name) {
    return new BadInputException(
        "--map", quote(name) + " is not 4 or 8 bits wide; give each bit, as in DB4=NAME[8]");
  }

  /** Takes a channel's path, its name in the shallowest scope, or the number that it ends in. */
  private List<Integer> find(String name) {
    List<Integer> byPath = new ArrayList<>();
    List<Integer> byName = new ArrayList<>();
    List<Integer> byNumber = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Channel channel = all.get(i);
      if (channel.path().equalsIgnoreCase(name) || vectorOf(channel).equalsIgnoreCase(name)) {
        byPath.add(i);
      } else if (channel.label().replace(" ", "").equalsIgnoreCase(name.replace(" ", ""))
          || channel.name().equalsIgnoreCase(name)) {
        byName.add(i);
      } else if (channel.label().replaceFirst("^[A-Za-z _]+", "").equals(name)) {
        byNumber.add(i);
      }
    }
    List<Integer> found = !byPath.isEmpty() ? byPath : !byName.isEmpty() ? byName : byNumber;
    if (found.isEmpty()) {
      throw new BadInputException(
          source, "has no channel " + quote(name) + " for --map; its channels are " + listed());
    }
    int shallowest = found.stream().mapToInt(this::depth).min().orElseThrow();
    found.removeIf(index -> depth(index) > shallowest);
    return found;
  }

  private List<Integer> vector(int index) {
    return vectors.getOrDefault(vectorOf(all.get(index)), List.of());
  }

  private static String vectorOf(Channel channel) {
    return channel.scope().isEmpty() ? channel.name() : channel.scope() + "." + channel.name();
  }
}
