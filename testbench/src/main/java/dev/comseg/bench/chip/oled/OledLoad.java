package dev.comseg.bench.chip.oled;

import static dev.comseg.bench.spec.BoardParameter.DOT_HEADROOM;
import static dev.comseg.bench.spec.BoardParameter.DOT_THRESHOLD;
import static dev.comseg.bench.spec.BoardParameter.FEEDBACK_BOTTOM;
import static dev.comseg.bench.spec.BoardParameter.FEEDBACK_TOP;

import dev.comseg.bench.analog.Load;
import dev.comseg.bench.analog.Voltage;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** A current source for each lit SEG line, and the feedback divider. */
final class OledLoad implements Load {
  /** A dot with less of its current than this counts as dark. */
  private static final double FAINTEST = 0.01;

  private record Driver(Probe seg, SegmentCurrent current) {}

  private final List<Driver> drivers = new ArrayList<>();
  private final Probe com;
  private final double dividerOhms;
  private final double threshold;
  private final double headroom;

  OledLoad(Site site, Function<String, SegmentCurrent> currentOf) {
    BoardSpec spec = site.spec();
    for (String chip : site.chain()) {
      Probe seg = site.simulation().probe(chip + ".seg");
      drivers.add(new Driver(seg, currentOf.apply(chip)));
    }
    com = site.probe("com");
    dividerOhms = spec.get(FEEDBACK_TOP) + spec.get(FEEDBACK_BOTTOM);
    threshold = spec.get(DOT_THRESHOLD);
    headroom = spec.get(DOT_HEADROOM);
  }

  @Override
  public String pin() {
    return "V16";
  }

  @Override
  public List<Probe> inputs() {
    List<Probe> inputs = new ArrayList<>(List.of(com));
    for (Driver driver : drivers) {
      inputs.add(driver.seg);
      inputs.addAll(driver.current.inputs());
    }
    return inputs;
  }

  @Override
  public double amps(double volts) {
    double wanted = 0;
    if (Long.bitCount(com.get()) < com.width()) { // a COM line at 0 sinks the current
      for (Driver driver : drivers) {
        int lit = Long.bitCount(driver.seg.word(0)) + Long.bitCount(driver.seg.word(1));
        wanted += lit * driver.current.amps();
      }
    }
    return wanted * compliance(volts) + volts / dividerOhms;
  }

  @Override
  public double drive(double volts, int lines) {
    return compliance(volts) < FAINTEST ? 0 : compliance(volts);
  }

  @Override
  public List<Voltage> voltages(String scope, DoubleSupplier supply) {
    List<Voltage> all = new ArrayList<>();
    all.add(new Voltage(scope + ".v16", supply, Voltage.Kind.SUPPLY));
    all.addAll(Voltage.ofPins(com, supply, () -> 0));
    DoubleSupplier acrossDot = () -> Math.min(supply.getAsDouble(), threshold);
    drivers.forEach(driver -> all.addAll(Voltage.ofPins(driver.seg, acrossDot, () -> 0)));
    return all;
  }

  /** A current source needs some voltage across it, beyond the dot's own, to give its all. */
  private double compliance(double volts) {
    return Math.max(0, Math.min(1, (volts - threshold) / headroom));
  }
}
