package dev.comseg.bench.check;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.traffic.ClockEdges;
import dev.comseg.bench.traffic.I2cMessage;
import dev.comseg.bench.traffic.LevelLog;
import java.util.Optional;

/** The faults that show in the lines of a serial or I2C bus, whatever the bytes were. */
final class SerialWires {
  /** A line that stands still is suspect once its partner has changed so often. */
  private static final int BUSY_CHANGES = 24;

  private static final int MOST_CLOCKS = 2_000;

  private SerialWires() {}

  static Optional<Fault> faultIn(LevelLog log, Bus bus) {
    int lines = Adapters.atHost(bus);
    if ((lines & Lines.SCL) == 0) {
      return Optional.empty();
    }
    Pin data = Adapters.isI2c(bus) ? Pin.SDA : Pin.SDI;
    int scl = Lines.indexOf(Pin.SCL);
    int sda = Lines.indexOf(data);
    int clocks = log.changes(scl);
    int bits = log.changes(sda);
    if (Math.max(clocks, bits) < BUSY_CHANGES) {
      return Optional.empty();
    } else if (clocks <= 1 || bits <= 1) {
      return stuck(log, clocks <= 1 ? Pin.SCL : data, clocks <= 1 ? data : Pin.SCL);
    } else if (log.together(scl, sda)) {
      return warning(
          Rule.STUCK_LINE,
          "SCL and " + data + " are likely shorted together: they never differ",
          "Look for a solder bridge or touching wires.");
    } else if ((lines & Lines.RCLK) != 0 && log.changes(Lines.indexOf(Pin.RCLK)) <= 1) {
      return stuck(log, Pin.RCLK, Pin.SCL);
    } else if (Lines.isSerial(bus) && isNeverSelected(log)) {
      return stuck(log, Pin.CSB, Pin.SCL);
    }
    // Data changes at most once a clock, and a clock twice.
    boolean crossed =
        data == Pin.SDA
            ? bits > clocks && messages(log, sda, scl) > 2 + 2 * messages(log, scl, sda)
            : bits >= 2 * clocks;
    return crossed
        ? warning(
            Rule.CROSSED_LINES,
            "SCL and " + data + " are likely crossed: the clock is on " + data,
            "Exchange the wires. If the display works, only the channels are misnamed: correct them with --map.")
        : Optional.empty();
  }

  private static boolean isNeverSelected(LevelLog log) {
    int first = Lines.indexOf(Pin.CSB);
    return log.changes(first) + log.changes(Lines.indexOf(Pin.CS2)) == 0 && log.restsHigh(first);
  }

  private static int messages(LevelLog log, int clock, int data) {
    return I2cMessage.on(new ClockEdges(log, clock, MOST_CLOCKS), data).size();
  }

  private static Optional<Fault> stuck(LevelLog log, Pin still, Pin busy) {
    return warning(
        Rule.STUCK_LINE,
        "%s is likely stuck %s: it never moves, while %s keeps changing"
            .formatted(still, log.restsHigh(Lines.indexOf(still)) ? "high" : "low", busy),
        "Check its wire and its joints, and the firmware's choice of pin. If the display works, the fault is the probe's.");
  }

  private static Optional<Fault> warning(Rule rule, String message, String cure) {
    return Optional.of(
        Fault.warning(rule, "", message, "Nothing reaches the chip as it was sent.", cure));
  }
}
