package dev.comseg.bench.check;

import static dev.comseg.bench.traffic.Pinout.NONE;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.text.Units;
import dev.comseg.bench.traffic.BusBytes;
import dev.comseg.bench.traffic.Diagnosis;
import dev.comseg.bench.traffic.Pinout;
import dev.comseg.bench.traffic.Strobes;
import dev.comseg.bench.traffic.WireFault;
import java.util.ArrayList;
import java.util.List;

/**
 * Words a verdict on a parallel bus's wires, with its evidence.
 *
 * @param isCut the verdict rests on the first part of a longer run
 */
record WireWords(Diagnosis.Verdict verdict, Pinout wired, boolean behindAdapter, boolean isCut) {
  private static final int QUOTED_BYTES = 7;
  private static final int QUOTED_CHARACTERS = 20;
  private static final String OR_THE_PROBE = " If the display works, the fault is the probe's.";

  Fault fault() {
    if (verdict.fault() instanceof WireFault.Stuck stuck) {
      return stuck(stuck.pin(), stuck.high() ? "high" : "low");
    } else if (verdict.fault() instanceof WireFault.Shorted shorted) {
      return warning(
          Rule.STUCK_LINE,
          "%s and %s are likely shorted together: they never differ"
              .formatted(wired.nameOf(shorted.pin()), wired.nameOf(shorted.other())),
          "Look for a solder bridge or touching wires, and for one pin listed twice in the firmware.");
    }
    return crossed(((WireFault.Crossed) verdict.fault()).meant());
  }

  /** Quotes the first characters among some bytes. */
  static String textOf(BusBytes bytes) {
    StringBuilder text = new StringBuilder();
    for (int value : bytes.values()) {
      int code = value - Strobes.RS;
      if (code >= ' ' && code <= '~' && text.length() < QUOTED_CHARACTERS) {
        text.append((char) code);
      } else if (text.length() >= QUOTED_CHARACTERS / 4) {
        break;
      }
    }
    return '"' + text.toString() + '"';
  }

  private Fault stuck(int pin, String level) {
    String name = wired.nameOf(pin);
    String check = "Check its wire and its joints, and that the firmware makes its pin an output.";
    if (pin == Pinout.STROBE) {
      return warning(
          Rule.STUCK_LINE,
          "%s is likely stuck %s: it never pulses, while the other lines keep changing"
              .formatted(name, level),
          check + " Each write needs a pulse on " + name + "." + OR_THE_PROBE);
    }
    return warning(
        Rule.STUCK_LINE,
        pin == Pinout.RW
            ? "RW is likely stuck high: every strobe is a read"
            : "%s is likely stuck %s: it is %s at every strobe".formatted(name, level, level),
        (pin == Pinout.RW ? "Tie RW (R/W) to ground, or drive it low for writes." : check)
            + OR_THE_PROBE);
  }

  private Fault crossed(Pinout meant) {
    List<String> moves = new ArrayList<>();
    List<String> places = new ArrayList<>();
    boolean reversed = true;
    boolean allLow = meant.isFourBit();
    for (int pin = meant.lowestPin(); pin < Pinout.PINS; pin++) {
      int place = wired.pinOn(meant.channel(pin));
      if (place != NONE && place != pin) {
        moves.add(wired.nameOf(pin) + " arrives on " + wired.nameOf(place));
        places.add(wired.nameOf(place));
        places.add(wired.nameOf(pin));
      }
      boolean isData = pin < Pinout.RS;
      reversed &= isData ? place == meant.lowestPin() + 7 - pin : place == pin || place == NONE;
      allLow &= !isData || place < 4;
    }
    if (allLow) {
      return warning(
          Rule.STUCK_LINE,
          "The four data wires are likely on DB0..DB3: those carry a 4-bit bus's nibbles, and DB4..DB7 do not",
          "A 4-bit bus uses the upper lines. Move the wires to DB4..DB7, pins 11 to 14 of most modules.");
    }
    List<String> named = places.stream().distinct().sorted().toList();
    String what =
        named.size() == 2
            ? named.get(0) + " and " + named.get(1) + " are likely crossed"
            : reversed
                ? "The data lines are likely reversed: DB7 arrives on %s, and so on"
                    .formatted(wired.nameOf(meant.lowestPin()))
                : "Lines are likely crossed: what is meant for " + String.join(", ", moves);
    return warning(
        Rule.CROSSED_LINES,
        what,
        behindAdapter
            ? "The firmware is written for another layout of the adapter: give its library this"
                + " board's pins. If the layout given here is not the board's, correct --adapter-pins."
            : "Exchange the wires, or their order in the firmware's list of pins. If the display"
                + " works, only the channels are misnamed: correct them with --map.");
  }

  private Fault warning(Rule rule, String message, String cure) {
    return Fault.warning(rule, "", message, evidence(), cure);
  }

  private String evidence() {
    BusBytes meant = verdict.meant();
    if (meant.values().isEmpty()) {
      return "Nothing reaches the chip as it was sent.";
    }
    boolean guessed = !(verdict.fault() instanceof WireFault.Crossed);
    return (verdict.received().values().isEmpty()
            ? "Nothing is written to the chip."
            : "What arrives begins " + openingOf(verdict.received()) + ".")
        + " With the fault undone it is a start-up, "
        + openingOf(meant)
        + (meant.score().characters() == 0
            ? ""
            : ", and " + (guessed ? "text like " : "the text ") + textOf(meant))
        + (isCut
            ? "; the screen that was meant is shown after " + meant.values().size() + " bytes."
            : ".");
  }

  private static String openingOf(BusBytes bytes) {
    List<String> codes = new ArrayList<>();
    for (int value : bytes.values().subList(0, Math.min(QUOTED_BYTES, bytes.values().size()))) {
      String hex = Units.hex(value & 0xFF);
      codes.add((value & Strobes.LONE) != 0 ? hex.substring(0, 1) : hex);
    }
    boolean allData = bytes.values().stream().allMatch(value -> (value & Strobes.RS) != 0);
    return String.join(" ", codes) + (allData ? ", as data" : "");
  }
}
