package dev.comseg.bench.drive.replay;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.spec.Span;
import java.util.ArrayList;
import java.util.List;

/** The channels that a replay reads, and how their bits become the board's {@link Lines}. */
final class Wiring {
  private final Bus bus;
  private final boolean i2c;
  private final List<String> roles = new ArrayList<>();
  private final List<Integer> channels = new ArrayList<>();
  private final int[] lineOfBit = new int[Long.SIZE];
  private final long firstStrobe;
  private final long secondStrobe;
  private int recorded;

  /** With {@code judgesClocks}, the lines that are only measured are read too. */
  Wiring(Bus bus, BusGuess guess, boolean judgesClocks) {
    this.bus = bus;
    i2c = Adapters.isI2c(bus);
    ChannelMap map = guess.map();
    int selects = Adapters.of(bus).isPresent() ? 0 : Lines.CSB | Lines.CS2;
    for (Pin pin : Lines.pinsIn(Adapters.atHost(bus) | selects | Lines.RESETB)) {
      if (map.has(guess.roleFor(pin))) {
        lineOfBit[roles.size()] = Lines.of(pin);
        recorded |= Lines.of(pin);
        add(guess.roleFor(pin), map);
      }
    }
    if (roles.contains(Roles.E1) && map.has(Roles.E2)) {
      add(Roles.E2, map);
    }
    if (judgesClocks && map.has(Roles.OSC1)) {
      add(Roles.OSC1, map);
    }
    if (judgesClocks && map.has("CL1") && map.has("CL2")) {
      Roles.EXTENSION.stream().filter(map::has).forEach(role -> add(role, map));
    }
    secondStrobe = bitOf(Roles.E2);
    firstStrobe = secondStrobe == 0 ? 0 : bitOf(Roles.E1);
  }

  /** Whether a chip's datasheet has limits for its clock and for the lines to its drivers. */
  static boolean judgesClocksOf(Chip chip) {
    return Plan.of(Setup.of(chip)).limits().has(Span.SHORTEST_OSC_PERIOD);
  }

  List<String> roles() {
    return roles;
  }

  int[] channels() {
    return channels.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns a role's bit in a sample, or 0 if it was not recorded. */
  long bitOf(String role) {
    return roles.contains(role) ? 1L << roles.indexOf(role) : 0;
  }

  /** Whether the real chip's answers to reads are in the capture. */
  boolean hasAnswers() {
    return Adapters.of(bus).isEmpty() && (bus != Bus.SPI || (recorded & Lines.SDO) != 0);
  }

  /** Returns the levels before the first sample. A chip select that is not recorded is tied low. */
  int atRest() {
    int tiedLow = (Lines.CSB | Lines.CS2) & ~recorded;
    return Lines.idle(bus) & ~tiedLow;
  }

  /** Applies a sample. A channel at x or z keeps its level, but I2C has pull-ups. */
  int levels(int before, long high, long unknown) {
    int levels = before;
    for (int bit = 0; bit < roles.size(); bit++) {
      int line = lineOfBit[bit];
      if ((unknown >> bit & 1) == 0) {
        levels = (high >> bit & 1) != 0 ? levels | line : levels & ~line;
      } else if (i2c) {
        levels |= line & (Lines.SCL | Lines.SDA);
      }
    }
    if (secondStrobe == 0) {
      return levels;
    }
    // E1 and E2 become one strobe and two selects.
    int selected =
        ((high & firstStrobe) != 0 ? Lines.CSB : 0) | ((high & secondStrobe) != 0 ? Lines.CS2 : 0);
    return selected == 0
        ? levels & ~Lines.E
        : (levels | Lines.E | Lines.CSB | Lines.CS2) & ~selected;
  }

  private void add(String role, ChannelMap map) {
    roles.add(role);
    channels.add(map.channelFor(role));
  }
}
