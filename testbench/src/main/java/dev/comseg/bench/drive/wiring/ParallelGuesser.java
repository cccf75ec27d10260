package dev.comseg.bench.drive.wiring;

import static dev.comseg.bench.traffic.Pinout.NONE;
import static dev.comseg.bench.traffic.Pinout.STROBE;

import dev.comseg.bench.Bus;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.traffic.DamagedBus;
import dev.comseg.bench.traffic.Diagnosis;
import dev.comseg.bench.traffic.LevelLog;
import dev.comseg.bench.traffic.PinSearch;
import dev.comseg.bench.traffic.Pinout;
import dev.comseg.bench.traffic.Score;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a 6800 or 8080 bus among the channels. */
record ParallelGuesser(Sample sample, Claims claims, Request request) {
  private static final List<String> ROLES =
      List.of("DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E", "WRB", "E2");

  /** Returns the best wiring, given the bus that the names alone make, if any. */
  @Nullable Guess guess(@Nullable Bus named) {
    Pinout byName = named == null ? null : pinoutOf(named);
    PinSearch.Result found = search(/* heedNames= */ true).orElse(null);
    if (byName != null && (found == null || holdsUp(byName, found.best()))) {
      Score score = byName.scoreIn(activity());
      return score.convinces(0) || found != null ? guessOf(byName, score) : null;
    }
    if (found == null) {
      return againstNames();
    }
    PinSearch.Fit rival = found.rival();
    return withSecondStrobe(found.best())
        .tiedWith(rival == null ? null : guessOf(rival.pinout(), rival.score()));
  }

  /** Returns a wiring that is sane once a fault is undone. The checks will name the fault. */
  @Nullable Guess damaged() {
    if (!request.buses().contains(Bus.M6800_4)) {
      return null;
    }
    return DamagedBus.find(activity(), allowed(/* heedNames= */ true, "E"))
        .map(fit -> guessOf(fit.pinout(), fit.score()))
        .orElse(null);
  }

  /** Names stand unless activity does clearly better, and firm ones even if they show a fault. */
  private boolean holdsUp(Pinout byName, PinSearch.Fit found) {
    Score score = byName.scoreIn(activity());
    if (score.bits() > found.score().bits() - 2 * PinSearch.TIE) {
      return true;
    }
    boolean findsMore =
        (byName.isFourBit() && !found.pinout().isFourBit())
            || (byName.channel(Pinout.RW) == NONE && found.pinout().channel(Pinout.RW) != NONE);
    boolean reorders = true;
    for (int pin = found.pinout().lowestPin(); pin <= Pinout.RS; pin++) {
      reorders &= byName.pinOn(found.pinout().channel(pin)) != NONE;
    }
    return (reorders ? claims.namesEachLine(busOf(byName)) : claims.areFirm(busOf(byName)))
        && !findsMore
        && (score.convinces(0)
            || new Diagnosis(activity(), byName)
                .verdict()
                .filter(is -> is.meant().score().startsUp())
                .isPresent());
  }

  /** Some names contradict the activity. They win, and the checks will call the lines crossed. */
  private @Nullable Guess againstNames() {
    if (sample.spare(ROLES) == sample.all()) {
      return null;
    }
    PinSearch.Fit fit = search(/* heedNames= */ false).map(PinSearch.Result::best).orElse(null);
    if (fit == null) {
      return null;
    }
    Pinout pinout = fit.pinout();
    for (int pin = pinout.lowestPin(); pin < Pinout.PINS; pin++) {
      String role = pinout.nameOf(pin);
      if (claims.isFirm(role) && pinout.channel(pin) != NONE) {
        pinout = pinout.with(pin, sample.probeOf(claims.candidates(role).get(0)));
      }
    }
    return guessOf(pinout, fit.score());
  }

  private Optional<PinSearch.Result> search(boolean heedNames) {
    boolean wrb = claims.isFirm("WRB") && !claims.isFirm("E");
    boolean on8080 = offers(Bus.I8080_4, Bus.I8080_8) && !claims.isFirm("E");
    boolean on6800 = offers(Bus.M6800_4, Bus.M6800_8) && !(wrb && on8080);
    if (!on6800 && !on8080) {
      return Optional.empty();
    }
    long[] allowed = allowed(heedNames, on6800 ? "E" : "WRB");
    return PinSearch.of(activity(), allowed, on6800, on8080)
        .filter(found -> request.buses().contains(busOf(found.best().pinout())));
  }

  private long[] allowed(boolean heedNames, String strobe) {
    long spare = sample.spare(ROLES);
    long[] allowed = new long[Pinout.PINS];
    for (int pin = 0; pin < Pinout.PINS; pin++) {
      String role = pin == STROBE ? strobe : ROLES.get(pin);
      allowed[pin] = heedNames ? sample.allowed(role, spare) : sample.all();
    }
    if (!offers(Bus.M6800_8, Bus.I8080_8)) {
      Arrays.fill(allowed, 0, 4, 0);
    }
    return allowed;
  }

  /** Another strobe that reads another text from the same lines is a second controller's. */
  private Guess withSecondStrobe(PinSearch.Fit fit) {
    Pinout first = fit.pinout();
    Guess guess = guessOf(first, fit.score());
    long spare =
        first.latchesOnRise() || claims.has(Roles.E2)
            ? 0
            : sample.spare(ROLES) & activity().changing(16);
    for (int probe : LevelLog.channelsIn(spare)) {
      if (first.pinOn(probe) == NONE) {
        Score score = first.with(STROBE, probe).scoreIn(activity());
        if (score.startsUp() && score.convinces(Byte.SIZE) && takeTurns(first, probe)) {
          return withBoth(fit, first.with(STROBE, probe));
        }
      }
    }
    return guess;
  }

  private Guess withBoth(PinSearch.Fit fit, Pinout other) {
    boolean leads = firstData(fit.pinout()) <= firstData(other);
    Guess upper = guessOf(leads ? fit.pinout() : other, fit.score());
    Map<String, Integer> roles = new LinkedHashMap<>(upper.channels());
    roles.put(Roles.E2, sample.channelOf((leads ? other : fit.pinout()).channel(STROBE)));
    return new Guess(upper.bus(), roles, fit.score())
        .remarking("Of the two strobes, the first to carry data is taken for E1.");
  }

  private int firstData(Pinout pinout) {
    long both = 1L << pinout.channel(STROBE) | 1L << pinout.channel(Pinout.RS);
    int index = 1; // all lines may be high at first
    while (index < activity().size() && (activity().sample(index) & both) != both) {
      index++;
    }
    return index;
  }

  /** A copy of the strobe, or the clock behind it, pulses whenever the strobe does. */
  private boolean takeTurns(Pinout first, int other) {
    int strobe = first.channel(STROBE);
    int inARow = 0;
    for (int i = 1; i < activity().size() && inARow < 4; i++) {
      long fell = activity().sample(i - 1) & ~activity().sample(i);
      inARow = LevelLog.isHigh(fell, other) ? 0 : inARow + (int) (fell >> strobe & 1);
    }
    return inARow == 4;
  }

  private boolean offers(Bus one, Bus other) {
    return request.buses().contains(one) || request.buses().contains(other);
  }

  private @Nullable Pinout pinoutOf(Bus bus) {
    Map<String, Integer> roles = claims.completed(bus, claims.needed(bus));
    Pinout pinout = Pinout.strobedBy(NONE, Lines.is8080(bus));
    for (int pin = 0; pin < Pinout.PINS; pin++) {
      String role = pinout.nameOf(pin);
      Integer channel =
          roles.get(role.equals("E") && roles.containsKey(Roles.E1) ? Roles.E1 : role);
      if (channel != null && sample.probeOf(channel) == NONE) {
        return null;
      }
      pinout = channel == null ? pinout : pinout.with(pin, sample.probeOf(channel));
    }
    return pinout;
  }

  private Guess guessOf(Pinout pinout, Score score) {
    Map<String, Integer> roles = new LinkedHashMap<>();
    for (int pin = 0; pin < Pinout.PINS; pin++) {
      if (pinout.channel(pin) != NONE) {
        roles.put(pinout.nameOf(pin), sample.channelOf(pinout.channel(pin)));
      }
    }
    return new Guess(busOf(pinout), roles, score);
  }

  private static Bus busOf(Pinout pinout) {
    if (pinout.latchesOnRise()) {
      return pinout.isFourBit() ? Bus.I8080_4 : Bus.I8080_8;
    }
    return pinout.isFourBit() ? Bus.M6800_4 : Bus.M6800_8;
  }

  private LevelLog activity() {
    return sample.activity();
  }
}
