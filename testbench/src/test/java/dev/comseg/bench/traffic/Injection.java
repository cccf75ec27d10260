package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.Pinout.RS;
import static dev.comseg.bench.traffic.Pinout.RW;
import static dev.comseg.bench.traffic.Pinout.STROBE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/**
 * A fault to inject into levels whose bits are the pins of a {@link Pinout}.
 *
 * @param rule the cause that it should get
 * @param pins those that the finding should name
 */
public record Injection(String name, String rule, List<String> pins, IntUnaryOperator apply) {
  private static final Pinout NAMES = Pinout.strobedBy(0, false);

  /** Each line stuck either way, and shorted and crossed with another; and the whole bus astray. */
  public static List<Injection> onEachLine(boolean fourBit, Random random) {
    List<Injection> faults = new ArrayList<>();
    int lowest = fourBit ? 4 : 0;
    for (int pin = lowest; pin <= STROBE; pin++) {
      faults.add(stuck(pin, true));
      // RW is low in this traffic, and a write that it turns into a poll is no fault to see.
      int other = pin == RW ? RS : pin;
      while (other == pin || other == RW) {
        other = lowest + random.nextInt(STROBE + 1 - lowest);
      }
      faults.add(crossed(pin, other));
      if (pin != RW) {
        faults.add(stuck(pin, false));
        faults.add(shorted(pin, other, random.nextBoolean()));
      }
    }
    faults.add(reversed(lowest));
    return faults;
  }

  public static Injection stuck(int pin, boolean high) {
    int line = 1 << pin;
    return of(high ? "high" : "low", "stuck-line", l -> high ? l | line : l & ~line, pin);
  }

  public static Injection shorted(int pin, int other, boolean highWins) {
    int both = 1 << pin | 1 << other;
    IntUnaryOperator fault =
        l -> Integer.bitCount(l & both) != 1 ? l : highWins ? l | both : l & ~both;
    return of(highWins ? "or" : "and", "stuck-line", fault, pin, other);
  }

  public static Injection crossed(int pin, int other) {
    int both = 1 << pin | 1 << other;
    IntUnaryOperator fault = l -> Integer.bitCount(l & both) == 1 ? l ^ both : l;
    return of("crossed", "crossed-lines", fault, pin, other);
  }

  public static Injection reversed(int lowest) {
    IntUnaryOperator fault = l -> (l & ~0xFF) | ((Integer.reverse(l) >>> 24) << lowest & 0xFF);
    return of("reversed", "crossed-lines", fault, lowest, 7);
  }

  private static Injection of(String kind, String rule, IntUnaryOperator apply, int... pins) {
    List<String> names = new ArrayList<>();
    for (int pin : pins) {
      names.add(NAMES.nameOf(pin));
    }
    return new Injection(String.join(" ", names) + " " + kind, rule, names, apply);
  }
}
