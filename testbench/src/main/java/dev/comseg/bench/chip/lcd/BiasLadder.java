package dev.comseg.bench.chip.lcd;

import static dev.comseg.bench.spec.BoardParameter.BIAS_LADDER;
import static dev.comseg.bench.spec.BoardParameter.V0_RA;
import static dev.comseg.bench.spec.BoardParameter.V0_RB;

import dev.comseg.bench.analog.Load;
import dev.comseg.bench.analog.Voltage;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.chips.lcd.DriveLevel;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/** The RW1067's regulator, which makes V0 from VOUT, and the resistors that divide V0. */
final class BiasLadder implements Load {
  /** A dot that is not in the selected line sees V0 / 6.7. */
  private static final double BIAS = 6.7;

  private static final List<DriveLevel> LEVELS = List.of(DriveLevel.values());

  private final Simulation simulation;
  private final List<String> chain;
  private final double wantedV0;
  private final double siemens;

  BiasLadder(Site site) {
    BoardSpec spec = site.spec();
    simulation = site.simulation();
    chain = site.chain();
    wantedV0 = wantedV0(spec);
    siemens = 1 / spec.get(BIAS_LADDER) + 1 / (spec.get(V0_RA) + spec.get(V0_RB));
  }

  /** Returns the V0 that the regulator gives if VOUT is high enough. */
  static double wantedV0(BoardSpec spec) {
    return spec.vdd() / 2 * (1 + spec.get(V0_RA) / spec.get(V0_RB));
  }

  @Override
  public String pin() {
    return "VOUT";
  }

  @Override
  public List<Probe> inputs() {
    List<Probe> inputs = new ArrayList<>();
    List.of("com", "icon", "m").forEach(pin -> inputs.add(probe(chain.get(0), pin)));
    chain.forEach(chip -> inputs.add(probe(chip, "seg")));
    return inputs;
  }

  @Override
  public double amps(double vout) {
    return v0(vout) * siemens;
  }

  /**
   * Liquid crystal answers to the root mean square. The glass is taken to suit the wanted V0, so a
   * lit dot has faded out when it gets no more than a dark one should.
   */
  @Override
  public double drive(double vout, int lines) {
    double otherLines = Math.max(0, lines - 1);
    double lit = Math.sqrt(BIAS * BIAS + otherLines);
    double dark = Math.sqrt((BIAS - 2) * (BIAS - 2) + otherLines);
    return Math.max(0, (lit * (v0(vout) / wantedV0) - dark) / (lit - dark));
  }

  @Override
  public List<Voltage> voltages(String scope, DoubleSupplier vout) {
    List<Voltage> all = new ArrayList<>();
    all.add(new Voltage(scope + ".vout", vout, Voltage.Kind.SUPPLY));
    for (DriveLevel level : LEVELS.subList(0, LEVELS.indexOf(DriveLevel.VSS))) {
      String path = scope + "." + level.name().toLowerCase(Locale.ROOT);
      all.add(new Voltage(path, () -> volts(level, vout), Voltage.Kind.BIAS));
    }
    all.addAll(pins(chain.get(0), "com", "com", vout));
    all.addAll(pins(chain.get(0), "icon", "com", vout));
    chain.forEach(chip -> all.addAll(pins(chip, "seg", "seg", vout)));
    return all;
  }

  private List<Voltage> pins(String chip, String name, String driver, DoubleSupplier vout) {
    Probe on = probe(chip, driver + "_on_level");
    Probe off = probe(chip, driver + "_off_level");
    return Voltage.ofPins(
        probe(chip, name),
        () -> volts(LEVELS.get((int) on.get()), vout),
        () -> volts(LEVELS.get((int) off.get()), vout));
  }

  private double volts(DriveLevel level, DoubleSupplier vout) {
    double share =
        switch (level) {
          case V0 -> 1;
          case V1 -> 1 - 1 / BIAS;
          case V2 -> 1 - 2 / BIAS;
          case V3 -> 2 / BIAS;
          case V4 -> 1 / BIAS;
          case VSS -> 0;
        };
    return share * v0(vout.getAsDouble());
  }

  private double v0(double vout) {
    return Math.min(vout, wantedV0);
  }

  private Probe probe(String chip, String pin) {
    return simulation.probe(chip + "." + pin);
  }
}
