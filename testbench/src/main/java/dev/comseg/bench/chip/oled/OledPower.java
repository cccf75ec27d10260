package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Rule;
import dev.comseg.bench.analog.Load;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.text.Units;
import java.util.Optional;
import java.util.function.Function;

/** V16, from outside or from the chip, and the currents that it sends through the dots. */
abstract class OledPower implements Power {
  private static final double HIGHEST_V16 = 16;
  private static final double ABSOLUTE_MAXIMUM_V16 = 19;

  /** The shortest frame, of 1/8 duty, gives the brightest dots. */
  private static final int FEWEST_LINES = 8;

  final Site site;
  private final Function<String, SegmentCurrent> currentOf;
  private final SegmentCurrent current;

  /** Takes what gives the SEG current of each chip of the chain. */
  OledPower(Site site, Function<String, SegmentCurrent> currentOf) {
    this.site = site;
    this.currentOf = currentOf;
    current = currentOf.apply(site.scope());
  }

  static Optional<Fault> tooHigh(double volts, String cure) {
    if (volts > ABSOLUTE_MAXIMUM_V16) {
      return Optional.of(
          Fault.error(
              Rule.SUPPLY_OVERVOLTAGE,
              "V16",
              () ->
                  new Explanation(
                      "V16 reached "
                          + Units.volts(volts)
                          + "; its absolute maximum is 19 V, and its operating limit 16 V",
                      "The chip may be damaged for good.",
                      cure)));
    }
    return volts <= HIGHEST_V16
        ? Optional.empty()
        : Optional.of(
            Fault.warning(
                Rule.SUPPLY_OVERVOLTAGE,
                "V16",
                () ->
                    new Explanation(
                        "V16 reached " + Units.volts(volts) + "; it may be 16 V at most",
                        "The chip may misbehave, and past 19 V be damaged.",
                        cure)));
  }

  /** Takes the instructions that switch a converter on, and its name. */
  static Fault noConverter(String instructions) {
    return Fault.error(
        Rule.NO_PANEL_SUPPLY,
        "",
        "The display is on, but no converter is",
        "The panel stays dark.",
        "Send " + instructions + ", or give --v16 if the panel has its own supply.");
  }

  boolean isFromOutside() {
    return site.spec().v16() > 0;
  }

  @Override
  public double brightness(double drive, int lines) {
    // The dots of a SEG line share its current: in turn, or at once if their COM lines are grouped.
    double duty = (double) FEWEST_LINES / Math.max(FEWEST_LINES, lines);
    // The eye sees about the cube root of the light.
    return StrictMath.cbrt(drive * duty * current.amps() / SegmentCurrent.MOST_AMPS);
  }

  @Override
  public Load load() {
    return new OledLoad(site, currentOf);
  }

  @Override
  public String cureForSag() {
    return "Light fewer dots, lower their current with BVR, or give the converter a higher VDD or another clock.";
  }

  @Override
  public Optional<Fault> judgePeak(double volts) {
    return isFromOutside()
        ? Optional.empty()
        : tooHigh(
            volts, "Lower feedback-top, or make each pulse smaller with more boost-capacitor.");
  }
}
