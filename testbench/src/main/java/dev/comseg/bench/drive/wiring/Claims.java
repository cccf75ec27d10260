package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.Bus;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.waves.read.Capture.Channel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which channels claim each role, by {@code --map} or by their names, and how firmly. */
final class Claims {
  private static final Set<String> UPPER_FOUR = Set.of("DB4", "DB5", "DB6", "DB7");

  private static final Set<String> SERIAL = Set.of("SCL", "SDA", "SDI", "SDO", "RCLK");

  private record Claim(int channel, ChannelName name) {}

  private final Set<String> lacking;
  private final Channels channels;
  private final Map<String, Integer> given;

  /** The likeliest first. */
  private final Map<String, List<Claim>> named = new HashMap<>();

  private final Comparator<Claim> likelier;

  Claims(Channels channels, Request request) {
    lacking = request.lacking();
    this.channels = channels;
    given = channels.assigned(request.map());
    Map<String, Set<String>> rolesInScope = new HashMap<>();
    for (int i = 0; i < channels.count(); i++) {
      claim(i, rolesInScope);
    }
    // A simulator's dump has a pin in many scopes. The one with the most pins is the connector.
    likelier =
        Comparator.comparing((Claim claim) -> claim.name.isVague())
            .thenComparing(claim -> !claim.name.saysDisplay())
            .thenComparing(claim -> -rolesInScope.getOrDefault(scopeOf(claim), Set.of()).size())
            .thenComparing(claim -> channels.depth(claim.channel))
            .thenComparing(claim -> claim.name.hasAffix());
    named.values().forEach(claims -> claims.sort(likelier));
  }

  boolean anyGiven() {
    return !given.isEmpty();
  }

  boolean has(String role) {
    return !candidates(role).isEmpty();
  }

  /** Returns the channels that claim a role, the likeliest first. */
  List<Integer> candidates(String role) {
    Integer channel = given.get(spelling(role));
    return channel != null
        ? List.of(channel)
        : claimsTo(role).stream().map(Claim::channel).toList();
  }

  /** Whether the user has chosen a role's channel, or a name that leaves no doubt has. */
  boolean isFirm(String role) {
    if (given.containsKey(spelling(role))) {
      return true;
    }
    Claim claim = first(role);
    Claim rs = SERIAL.contains(role) ? null : first("RS");
    return claim != null
        && !claim.name.isVague()
        && (rs == null || rs.name.isVague() || belongsWith(claim, rs))
        && (!Roles.isData(role) || dataNamesAreChosen(claim));
  }

  boolean areFirm(Bus bus) {
    return Roles.neededBy(bus).stream().allMatch(this::isFirm);
  }

  /** Whether someone has named each line of a bus, though perhaps as part of something else. */
  boolean namesEachLine(Bus bus) {
    for (String role : Roles.neededBy(bus)) {
      Claim claim = first(role);
      if (!isFirm(role)
          && (claim == null
              || claim.name.isVague()
              || (Roles.isData(role) && !dataNamesAreChosen(claim)))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the channels that a role may be on: those that claim it firmly, or else null. */
  @Nullable List<Integer> firmCandidates(String role) {
    return isFirm(role) ? candidates(role) : null;
  }

  /** Whether a channel is plainly something else than a role. */
  boolean isTaken(int channel, List<String> roles) {
    return given.containsValue(channel)
        || roles.stream().anyMatch(role -> isFirm(role) && candidates(role).get(0) == channel);
  }

  /** Whether the names make a bus. CSB, SCL and SDA may be serial; without CSB they are I2C. */
  boolean make(Bus bus) {
    boolean serial = Roles.neededBy(bus).contains("SDI");
    return Roles.neededBy(bus).stream().allMatch(this::has)
        && (!serial || isClaimed("SDI") || has("CSB") || has("RCLK"))
        && !(Adapters.isI2c(bus) && isClaimed("SDI"));
  }

  /** Returns the likeliest channel for each role that a bus needs and that has a claim. */
  Map<String, Integer> needed(Bus bus) {
    Map<String, Integer> roles = new LinkedHashMap<>();
    for (String role : Roles.neededBy(bus)) {
      if (has(role)) {
        roles.put(role, candidates(role).get(0));
      }
    }
    return roles;
  }

  /** Refuses names that leave two channels level for a role of a bus. */
  void requireNoTie(Bus bus) {
    for (String role : Roles.neededBy(bus)) {
      List<Claim> claims = given.containsKey(spelling(role)) ? List.of() : claimsTo(role);
      if (claims.size() > 1 && likelier.compare(claims.get(0), claims.get(1)) == 0) {
        throw channels.eitherCouldBe(role, claims.get(0).channel, claims.get(1).channel);
      }
    }
  }

  /** Adds the optional roles that have a claim, and makes E the first of two if there is an E2. */
  Map<String, Integer> completed(Bus bus, Map<String, Integer> found) {
    Map<String, Integer> roles = new LinkedHashMap<>(found);
    Claim anchor = first(Roles.neededBy(bus).get(0));
    List<String> optional = Roles.optionalOn(bus);
    if (roles.containsKey("E")) {
      optional.add(Roles.E2);
    }
    optional.add(Roles.OSC1);
    optional.addAll(has("CL1") && has("CL2") ? Roles.EXTENSION : List.of());
    optional.removeAll(lacking);
    for (String role : optional) {
      Claim claim = first(role);
      boolean belongs =
          claim != null
              && !claim.name.isVague()
              && (anchor == null || belongsWith(claim, anchor) || isNextTo(role, claim, anchor));
      if ((given.containsKey(role) || belongs) && !roles.containsValue(candidates(role).get(0))) {
        roles.putIfAbsent(role, candidates(role).get(0));
      }
    }
    Map<String, Integer> listed = new LinkedHashMap<>();
    for (String role : Roles.LISTED) {
      Integer channel = roles.get(role);
      if (channel != null) {
        listed.put(role.equals("E") && roles.containsKey(Roles.E2) ? Roles.E1 : role, channel);
      }
    }
    return listed;
  }

  /** Returns the channels, those likeliest to be the display's first. */
  List<Integer> byLikelihood() {
    int[] rank = new int[channels.count()];
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < rank.length; i++) {
      order.add(i);
      rank[i] = channels.depth(i) + (channels.width(i) > Byte.SIZE ? 3 : 0);
    }
    named.values().forEach(claims -> claims.forEach(claim -> rank[claim.channel] -= 100));
    named.values().forEach(claims -> rank[claims.get(0).channel] -= 100);
    given.values().forEach(channel -> rank[channel] -= 1000);
    order.sort(Comparator.comparingInt(channel -> rank[channel]));
    return order;
  }

  private void claim(int index, Map<String, Set<String>> rolesInScope) {
    Channel channel = channels.get(index);
    Optional<ChannelName> bus =
        channel.bit() < 0 ? Optional.empty() : ChannelName.of(channel.name(), true);
    Optional<ChannelName> name =
        bus.isPresent() || channels.width(index) > 1 ? bus : ChannelName.of(channel.name(), false);
    Optional<String> role =
        bus.isPresent() ? channels.dataRole(index) : name.map(ChannelName::role);
    if (name.isPresent() && role.isPresent() && !given.containsValue(index)) {
      named
          .computeIfAbsent(role.get(), unused -> new ArrayList<>())
          .add(new Claim(index, name.get()));
      if (!name.get().isVague()) {
        rolesInScope
            .computeIfAbsent(channel.scope(), unused -> new TreeSet<>())
            .add(Roles.isData(role.get()) ? ChannelName.DATA_BUS : role.get());
      }
    }
  }

  /**
   * An analyser calls its probes D0, D1 and so on. Those are data lines only if someone has named
   * RS too, and has left just DB7..DB4 or all eight.
   */
  private boolean dataNamesAreChosen(Claim claim) {
    Set<String> roles = new TreeSet<>(named.keySet());
    roles.addAll(given.keySet());
    roles.removeIf(role -> !Roles.isData(role));
    Channel channel = channels.get(claim.channel);
    boolean mayBeProbe = channel.label().matches("[Dd]\\d") && !named.containsKey("RS");
    return !mayBeProbe
        && (channel.bit() >= 0 || roles.equals(UPPER_FOUR) || roles.size() == Byte.SIZE);
  }

  /** A design's own {@code cs} or {@code enable} is not the display's. */
  private boolean belongsWith(Claim claim, Claim anchor) {
    boolean sameScopeOrAbove = (scopeOf(anchor) + ".").startsWith(scopeOf(claim) + ".");
    return claim.name.saysDisplay() || (sameScopeOrAbove && !anchor.name.saysDisplay());
  }

  /** Few signals but a display's are called RW, so that needs no prefix. */
  private boolean isNextTo(String role, Claim claim, Claim anchor) {
    return role.equals("RW") && scopeOf(claim).equals(scopeOf(anchor));
  }

  private @Nullable Claim first(String role) {
    List<Claim> claims = claimsTo(role);
    return claims.isEmpty() ? null : claims.get(0);
  }

  private List<Claim> claimsTo(String role) {
    return named.getOrDefault(spelling(role), List.of());
  }

  /** A serial bus's data may be called SDA, the first of two strobes E1, and a latch CS. */
  private String spelling(String role) {
    String other =
        switch (role) {
          case "SDI" -> "SDA";
          case "E" -> Roles.E1;
          case "RCLK" -> "CSB";
          default -> role;
        };
    return given.containsKey(other) && !given.containsKey(role)
        ? other
        : isClaimed(role) ? role : other;
  }

  private boolean isClaimed(String role) {
    return given.containsKey(role) || named.containsKey(role);
  }

  private String scopeOf(Claim claim) {
    return channels.get(claim.channel).scope();
  }
}
