package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.Pinout.NONE;
import static dev.comseg.bench.traffic.Pinout.RS;
import static dev.comseg.bench.traffic.Pinout.RW;
import static dev.comseg.bench.traffic.Pinout.STROBE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fault in a parallel bus's wires, by undoing each that the levels allow. One is believed
 * only if the traffic makes poor sense as it is, and is a good start-up and text without the fault.
 */
public final class Diagnosis {
  /** A strobe that stands still is suspect once the other lines have changed so often. */
  private static final int BUSY_CHANGES = 12;

  private static final int FIRST_SAMPLES = 600;
  private static final int ENOUGH_TEXT = 24;

  /** So many different data bytes do not leave a line still by chance, words or not. */
  private static final int VARIED = 12;

  /** What undoing a fault must gain, in bits: in all, or in the start-up alone. */
  private static final double GAIN = 12;

  private static final double OPENING_GAIN = 5.5;

  /** Two steps of a start-up that come right need no text to agree. */
  private static final double TWO_STEPS = 14;

  /** What Function Set, Display ON, Clear and Entry Mode earn together. */
  private static final double WHOLE_START_UP = 40;

  /** The bits for each character that words earn, and that scrambled words do not. */
  private static final double PROSE = 2.2;

  /**
   * A fault, with the bytes that arrived and those that were most likely meant.
   *
   * @param meant none if the fault leaves no way to tell
   */
  public record Verdict(WireFault fault, BusBytes received, BusBytes meant) {}

  private final LevelLog activity;
  private final Pinout wired;
  private final Strobes strobes;
  private final BusBytes received;
  private final List<Verdict> candidates = new ArrayList<>();

  public Diagnosis(LevelLog activity, Pinout wired) {
    this.activity = activity;
    // Firmware may use four bits of a board that has eight.
    Strobes all = wired.writesIn(activity);
    Strobes upper = wired.narrowed().writesIn(activity);
    boolean usesFour =
        (activity.changing(2) & lowerLines(wired)) == 0
            || (Score.of(upper).startsUp() && Score.of(upper).clearlyBeats(Score.of(all)));
    this.wired = usesFour ? wired.narrowed() : wired;
    strobes = usesFour ? upper : all;
    received = BusBytes.of(strobes);
  }

  /** Returns the bytes that the wires carried. */
  public BusBytes received() {
    return received;
  }

  /** Returns nothing for healthy traffic, and for traffic that no one fault explains. */
  public Optional<Verdict> verdict() {
    // A healthy run should not pay for undoing faults in thousands of bytes.
    if (activity.size() > FIRST_SAMPLES) {
      Diagnosis start = new Diagnosis(activity.first(FIRST_SAMPLES), wired);
      int enough = Math.min(ENOUGH_TEXT, received.score().characters());
      if (enough > 0
          && start.received.score().characters() >= enough
          && start.verdict().isEmpty()) {
        return Optional.empty();
      }
    }
    candidates.clear();
    for (int pin = wired.lowestPin(); pin < STROBE; pin++) {
      if (movesWithStrobe(wired.channel(pin))) {
        return Optional.of(
            new Verdict(new WireFault.Shorted(pin, STROBE), received, BusBytes.NONE));
      }
    }
    suspectStuckOrShorted();
    suspectCrossed();
    Verdict best = likeliest();
    if (best == null && strobeStandsStill()) {
      WireFault stuck = new WireFault.Stuck(STROBE, activity.restsHigh(wired.channel(STROBE)));
      best = new Verdict(stuck, received, BusBytes.NONE);
    }
    return Optional.ofNullable(best);
  }

  /** Considers only the faults that leave each line in its place. */
  Optional<Verdict> stuckOrShorted() {
    candidates.clear();
    suspectStuckOrShorted();
    return Optional.ofNullable(likeliest());
  }

  private @Nullable Verdict likeliest() {
    Verdict best = null;
    for (Verdict verdict : candidates) {
      if (explains(verdict) && (best == null || worth(verdict) > worth(best))) {
        best = verdict;
      }
    }
    return best;
  }

  private static long lowerLines(Pinout wired) {
    long lines = 0;
    for (int pin = wired.lowestPin(); pin < 4; pin++) {
      lines |= 1L << wired.channel(pin);
    }
    return lines;
  }

  private boolean movesWithStrobe(int channel) {
    int strobe = wired.channel(STROBE);
    return channel != NONE && activity.changes(strobe) >= 4 && activity.together(channel, strobe);
  }

  private boolean strobeStandsStill() {
    int busy = 0;
    for (int pin = wired.lowestPin(); pin <= RS; pin++) {
      busy += activity.changes(wired.channel(pin));
    }
    return activity.changes(wired.channel(STROBE)) <= 1 && busy >= BUSY_CHANGES;
  }

  /** Adds a candidate for each line that stands still, and each pair that moves as one. */
  private void suspectStuckOrShorted() {
    int rw = wired.channel(RW);
    if (rw != NONE && activity.changes(rw) <= 1 && activity.restsHigh(rw)) {
      BusBytes asWrites = BusBytes.of(wired.with(RW, NONE).writesIn(activity));
      candidates.add(new Verdict(new WireFault.Stuck(RW, true), received, asWrites));
    }
    if (strobes.count() < 4) {
      return;
    }
    int moving = 0;
    for (int i = 2; i < strobes.count(); i++) {
      moving |= strobes.at(i) ^ strobes.at(1); // the first strobe may be the lines coming up
    }
    for (int pin = wired.lowestPin(); pin <= RS; pin++) {
      int line = 1 << pin;
      if ((moving & line) == 0) {
        int level = strobes.at(1) & line;
        suspect(
            new WireFault.Stuck(pin, level != 0),
            new Repair(strobes, line, meant -> (meant & ~line) | level));
      }
      for (int other = pin + 1; other <= RS; other++) {
        int both = line | 1 << other;
        if (alwaysEqual(both)) {
          // Whichever driver is the stronger wins.
          WireFault shorted = new WireFault.Shorted(pin, other);
          suspect(shorted, new Repair(strobes, both, m -> (m & both) == both ? m : m & ~both));
          suspect(shorted, new Repair(strobes, both, m -> (m & both) == 0 ? m : m | both));
        }
      }
    }
  }

  private boolean alwaysEqual(int lines) {
    for (int i = 0; i < strobes.count(); i++) {
      if (Integer.bitCount(strobes.at(i) & lines) == 1) {
        return false;
      }
    }
    return true;
  }

  private void suspect(WireFault fault, Repair repair) {
    candidates.add(new Verdict(fault, received, BusBytes.of(repair.bytes(), strobes.isFourBit())));
  }

  /** Tries the commonest slips one by one, since text that is no words can mislead a search. */
  private void suspectCrossed() {
    Score score = received.score();
    boolean startsWell = score.opening() >= WHOLE_START_UP && score.characters() > 0;
    if (startsWell && strobes.isFourBit()) {
      return; // on four wires a start-up uses every line
    }
    Pinout reversed = wired;
    for (int pin = wired.lowestPin(); pin < RS; pin++) {
      reversed = reversed.with(pin, wired.channel(wired.lowestPin() + 7 - pin));
      for (int other = pin + 1; other <= RS; other++) {
        suspect(wired.with(pin, wired.channel(other)));
      }
    }
    suspect(reversed);
    if (!startsWell || hasReads() || likeliest() != null) {
      searchAllOrders();
    }
  }

  private void searchAllOrders() {
    long lines = 0;
    for (int pin = 0; pin < Pinout.PINS; pin++) {
      lines |= wired.channel(pin) == NONE ? 0 : 1L << wired.channel(pin);
    }
    long[] allowed = new long[Pinout.PINS];
    Arrays.fill(allowed, wired.lowestPin(), Pinout.PINS, lines);
    boolean rising = wired.latchesOnRise();
    PinSearch.of(activity, allowed, !rising, rising)
        .ifPresent(result -> suspect(fewestMoves(result.best().pinout())));
  }

  private void suspect(Pinout meant) {
    candidates.add(
        new Verdict(new WireFault.Crossed(meant), received, BusBytes.of(meant.writesIn(activity))));
  }

  private boolean hasReads() {
    return strobes.count() < wired.latchedIn(activity).length;
  }

  /** Puts back each line whose move the traffic does not call for. */
  private Pinout fewestMoves(Pinout found) {
    Pinout meant = found;
    for (int pin = found.lowestPin(); pin < Pinout.PINS; pin++) {
      int home = wired.channel(pin);
      boolean free = meant.channel(pin) != NONE || meant.pinOn(home) == NONE;
      if (home != NONE && home != meant.channel(pin) && free) {
        Pinout back = meant.with(pin, home);
        double loss = meant.scoreIn(activity).bits() - back.scoreIn(activity).bits();
        meant = loss < 2 * PinSearch.TIE ? back : meant;
      }
    }
    return meant;
  }

  private boolean explains(Verdict verdict) {
    Score is = received.score();
    Score meant = verdict.meant.score();
    double gain = meant.bits() - is.bits();
    double openingGain = meant.opening() - is.opening();
    double textGain = meant.text() - is.text();
    boolean spoilsInstructions = gain < 0.8 * textGain - PinSearch.TIE;
    // Text also improves if its odd characters are taken for reads or for addresses.
    boolean hidesText =
        verdict.meant.dataCount() < 0.8 * received.dataCount()
            && openingGain < OPENING_GAIN
            && meant.words() < 3 * GAIN;
    if (!meant.startsUp() || !meant.hasDisplayOn() || spoilsInstructions || hidesText) {
      return false;
    }
    boolean isProse = meant.bitsPerCharacter() >= PROSE && meant.words() >= GAIN;
    if (isProse && textGain > -1 && gain >= GAIN) {
      return true;
    } else if (!isProse && strobeStandsStill()) {
      return false; // some data line can always pass for the strobe of a start-up
    } else if (openingGain >= TWO_STEPS && gain > 0) {
      return true;
    } else if (!is.startsUp() || !is.hasDisplayOn()) {
      boolean outlastsChance =
          !(verdict.fault instanceof WireFault.Crossed) && received.variety() >= VARIED;
      return (isProse || outlastsChance) && Math.min(openingGain, gain) >= OPENING_GAIN;
    }
    // A start-up that works may be odd by the firmware's own choice, so something else must agree.
    boolean readsWell = meant.bitsPerCharacter() >= PROSE;
    if (verdict.fault instanceof WireFault.Crossed) {
      return (readsWell && openingGain >= OPENING_GAIN && textGain >= -1)
          || (readsWell && gain >= GAIN && is.controls() >= 2 && meant.controls() == 0);
    }
    // Lines do not stand still, or keep together, by chance through many characters.
    return (readsWell
            && gain - textGain >= OPENING_GAIN
            && verdict.meant.dataCount() >= received.dataCount())
        || (is.characters() >= GAIN && Math.min(openingGain, gain) >= OPENING_GAIN);
  }

  /** The more freedom a repair has, and the more data it explains away, the more it must earn. */
  private double worth(Verdict verdict) {
    int lines = verdict.fault instanceof WireFault.Shorted ? 2 : 0;
    if (verdict.fault instanceof WireFault.Crossed crossed) {
      for (int pin = crossed.meant().lowestPin(); pin < Pinout.PINS; pin++) {
        int channel = crossed.meant().channel(pin);
        lines += channel != NONE && channel != wired.channel(pin) ? 1 : 0;
      }
    }
    long hidden = Math.max(0, received.dataCount() - verdict.meant.dataCount());
    return verdict.meant.score().bits() - 2 * lines - 4 * Math.min(hidden, ENOUGH_TEXT);
  }
}
