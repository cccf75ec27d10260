package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.Pinout.RS;
import static dev.comseg.bench.traffic.Pinout.RW;
import static dev.comseg.bench.traffic.Pinout.STROBE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A fault to inject into levels whose bits are the pins of a {@link Pinout}.
 *
 * @param rule the cause that it should get
 * @param pins those that the finding should name
 */
public record Injection(String name, String rule, List<String> pins, IntUnaryOperator apply) {
  private static final Pinout NAMES = Pinout.strobedBy(0, false);

  /** Each line stuck either way, each pair shorted either way or crossed, and the bus reversed. */
  public static List<Injection> all(boolean fourBit) {
    List<Injection> faults = new ArrayList<>();
    int lowest = fourBit ? 4 : 0;
    for (int pin = lowest; pin <= STROBE; pin++) {
      int line = 1 << pin;
      faults.add(of("high", "stuck-line", levels -> levels | line, pin));
      if (pin != RW) {
        faults.add(of("low", "stuck-line", levels -> levels & ~line, pin));
      }
      for (int other = pin + 1; other <= STROBE; other++) {
        int both = line | 1 << other;
        if (pin != RW && other != RW) {
          faults.add(of("and", "stuck-line", l -> (l & both) == both ? l : l & ~both, pin, other));
          faults.add(of("or", "stuck-line", l -> (l & both) == 0 ? l : l | both, pin, other));
        }
        faults.add(
            of(
                "crossed",
                "crossed-lines",
                l -> Integer.bitCount(l & both) == 1 ? l ^ both : l,
                pin,
                other));
      }
    }
    faults.add(
        of(
            "reversed",
            "crossed-lines",
            l -> (l & -(1 << RS)) | (Integer.reverse(l) >>> 24 << lowest & 0xFF),
            lowest,
            7));
    return faults;
  }

  private static Injection of(String kind, String rule, IntUnaryOperator apply, int... pins) {
    List<String> names = new ArrayList<>();
    for (int pin : pins) {
      names.add(NAMES.nameOf(pin));
    }
    return new Injection(String.join(" ", names) + " " + kind, rule, names, apply);
  }
}
