package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.Panel;
import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Load;
import dev.comseg.bench.analog.OutsideSupply;
import dev.comseg.bench.analog.Voltage;
import dev.comseg.bench.profile.DotMap;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Site;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The module's resistors, which divide VLCD between VCC and V5. The chip has no converter, and
 * cannot change the bias: the board's suits the lines that its glass is wired for.
 *
 * <p>Liquid crystal answers to the root mean square. The contrast is taken to be set so that, with
 * those lines, an off dot is just clear and an on dot fully dark. With fewer lines every dot gets
 * more, and the off dots begin to show: the blocks of a module that was never initialised.
 */
final class ContrastLadder implements Power, Load {
  /** Assumed: each step of the ladder, in ohms. */
  private static final double RESISTOR = 2_200;

  private final Site site;
  private final boolean twoLines;
  private final int bias;

  ContrastLadder(Site site) {
    this.site = site;
    twoLines = hasTwoLines(site.spec().panel());
    bias = twoLines ? 5 : 4;
  }

  /** Whether the glass is wired to all 16 COM lines, and so needs N = 1. */
  static boolean hasTwoLines(Panel panel) {
    return panel.rows() > 1 || panel.isSplit();
  }

  @Override
  public boolean isOn() {
    return true;
  }

  @Override
  public double brightness(double drive, int lines) {
    return drive * shade(bias, lines);
  }

  @Override
  public double haze(int lines) {
    return lines == 0 ? 0 : shade(bias - 2, lines);
  }

  /** Returns how dark a dot is that sees so many steps of the ladder while its line is selected. */
  private double shade(int steps, int lines) {
    // One row of the 5 x 10 font is a glass of its own.
    int suited = twoLines ? 16 : lines == DotMap.TALL_CELL_HEIGHT ? lines : 8;
    double clear = rms(bias - 2, suited);
    double share = (rms(steps, Math.max(1, lines)) - clear) / (rms(bias, suited) - clear);
    return Math.max(0, Math.min(1, share));
  }

  /** In all other lines a dot sees one step. */
  private static double rms(int steps, int lines) {
    return Math.sqrt((steps * steps + lines - 1.0) / lines);
  }

  @Override
  public Converter converter() {
    return new OutsideSupply(site.spec().vdd(), volts -> {});
  }

  @Override
  public Load load() {
    return this;
  }

  @Override
  public String cureForSag() {
    return "Give VCC a stronger supply.";
  }

  @Override
  public String pin() {
    return "VLCD";
  }

  @Override
  public List<Probe> inputs() {
    List<Probe> inputs = new ArrayList<>(List.of(site.probe("com"), site.probe("m")));
    site.chain().forEach(chip -> inputs.add(site.simulation().probe(chip + ".seg")));
    return inputs;
  }

  @Override
  public double amps(double volts) {
    return volts / (bias * RESISTOR);
  }

  @Override
  public double drive(double volts, int lines) {
    return 1;
  }

  @Override
  public List<Voltage> voltages(String scope, DoubleSupplier vlcd) {
    List<Voltage> all = new ArrayList<>();
    all.add(new Voltage(scope + ".vlcd", vlcd, Voltage.Kind.SUPPLY));
    for (int tap = 1; tap <= 5; tap++) {
      int level = tap;
      all.add(new Voltage(scope + ".v" + tap, () -> volts(level, vlcd), Voltage.Kind.BIAS));
    }
    all.addAll(pins(site.scope() + ".com", vlcd));
    site.chain().forEach(chip -> all.addAll(pins(chip + ".seg", vlcd)));
    return all;
  }

  private List<Voltage> pins(String path, DoubleSupplier vlcd) {
    Probe on = site.simulation().probe(path + "_on_level");
    Probe off = site.simulation().probe(path + "_off_level");
    return Voltage.ofPins(
        site.simulation().probe(path), () -> volts(on.get(), vlcd), () -> volts(off.get(), vlcd));
  }

  /** Takes 0 for VCC, or 1 to 5 for V1 to V5, which is ground. At 1/4 bias V2 and V3 are one. */
  private double volts(long level, DoubleSupplier vlcd) {
    long stepsDown = level <= 2 ? level : bias - (5 - level);
    return vlcd.getAsDouble() * (1 - (double) stepsDown / bias);
  }
}
