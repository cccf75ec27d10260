package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Supply;
import dev.comseg.bench.board.Rail;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.text.Units;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Judges a panel supply. A finding tells of the worst moment, so it is worded at the end. */
final class SupplyCheck {
  private static final long NEVER = -1;

  private final Power power;
  private final Rail rail;
  private final Findings findings;

  private long firstSag = NEVER;
  private double deepestSag;
  private double sagVolts;
  private double sagTarget;

  /** When the voltage first passed an operating limit, and when an absolute maximum. */
  private final Map<Severity, Long> firstExcess = new EnumMap<>(Severity.class);

  private double highest;

  SupplyCheck(Power power, Rail rail, Findings findings) {
    this.power = power;
    this.rail = rail;
    this.findings = findings;

    rail.listen(this::look);
  }

  void forget() {
    firstSag = NEVER;
    firstExcess.clear();
    deepestSag = 0;
    highest = 0;
  }

  void atEnd(Findings last) {
    Supply supply = rail.reading();
    if (firstSag != NEVER) {
      last.reportAt(firstSag, sag());
    }
    power
        .judgePeak(highest)
        .ifPresent(fault -> last.reportAt(firstExcess.getOrDefault(fault.severity(), 0L), fault));
    Optional<Fault> settled =
        supply.isSettled() ? power.judgeSettled(supply.volts()) : Optional.empty();
    settled.ifPresent(fault -> last.reportAt(0, fault));
    if (settled.isEmpty() && supply.target() > 0 && rail.drive(1) == 0) {
      String why = supply.pin() + " is only " + Units.volts(supply.volts());
      String cure = supply.isSettled() ? "Raise it." : "Wait for it to rise.";
      last.reportAt(last.now(), Fault.dark(supply.pin(), why, cure));
    }
  }

  private void look() {
    double volts = rail.volts();
    if (rail.sags() && rail.target() - volts > deepestSag) {
      firstSag = firstSag != NEVER ? firstSag : announce(Rule.SUPPLY_SAG, Severity.WARNING);
      deepestSag = rail.target() - volts;
      sagVolts = volts;
      sagTarget = rail.target();
    }
    if (volts > highest) {
      highest = volts;
      power
          .judgePeak(volts)
          .ifPresent(
              fault ->
                  firstExcess.computeIfAbsent(
                      fault.severity(), severity -> announce(fault.rule(), severity)));
    }
  }

  /** Returns the present time. */
  private long announce(Rule rule, Severity severity) {
    findings.announce(rule, severity);
    return findings.now();
  }

  private Fault sag() {
    return Fault.warning(
        Rule.SUPPLY_SAG,
        "",
        rail.pin()
            + " sagged to "
            + Units.volts(sagVolts)
            + ", more than 5% below its target of "
            + Units.volts(sagTarget),
        "The converter cannot carry the load, so the panel may dim or flicker.",
        power.cureForSag());
  }
}
