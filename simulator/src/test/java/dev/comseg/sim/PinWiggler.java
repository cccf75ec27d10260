package dev.comseg.sim;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.rtl.Design;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Seeded random levels on a chip's pins, one pin at a time. Strobes and data move often and the
 * other pins rarely, so that whole instructions get through.
 */
public final class PinWiggler {
  private static final long MICROSECOND = 1_000_000;
  private static final Set<String> RESTING_HIGH = Set.of("resetb", "xreset", "ms", "cls");
  private static final Set<String> RESTING_LOW = Set.of("csb", "im0", "im1", "rw_wrb");

  private static final Set<String> BUSY = Set.of("e", "e_rdb", "db_in");

  final Simulation simulation;
  private final Random random;
  private final List<Net> pins;

  /** Powers a chip on, as a master on a parallel bus. */
  PinWiggler(ChipDesign chip, Engine engine, long seed) {
    Design design = chip.design(CharacterRom.builtIn());
    String clock = clockOf(chip);
    simulation = Simulation.of(design, engine, clock);
    random = new Random(seed);
    pins =
        Internals.netlistOf(design).nets().stream()
            .filter(net -> net.kind() == Net.Kind.INPUT && !net.name().equals(clock))
            .flatMap(net -> Collections.nCopies(BUSY.contains(net.name()) ? 10 : 1, net).stream())
            .toList();
    pins.stream()
        .filter(pin -> RESTING_HIGH.contains(pin.name()))
        .forEach(pin -> simulation.probe(pin.path()).preset(1));
    simulation.oscillator().runAt(1_000_000);
  }

  /** Returns the input of a chip that the oscillator drives. */
  public static String clockOf(ChipDesign chip) {
    return switch (chip) {
      case RS0012 -> "rc_osc";
      case WS0010, RW1067, HD44780, ST7066U -> "osc";
      case RW1060, HD44100 -> "cl2";
    };
  }

  void waitOutPowerOn() {
    simulation.runUntil(simulation.now() + 600_000 * MICROSECOND);
  }

  /** Moves a pin midway between two oscillator edges, and runs to another such instant. */
  void step() {
    simulation.runUntil(simulation.oscillator().nextEdge() + MICROSECOND / 4);
    Net pin = pins.get(random.nextInt(pins.size()));
    boolean stray = random.nextInt(40) == 0;
    long level = random.nextInt(1 << pin.width());
    if (RESTING_HIGH.contains(pin.name()) || RESTING_LOW.contains(pin.name())) {
      level = RESTING_HIGH.contains(pin.name()) != stray ? 1 : 0;
    }
    simulation.probe(pin.path()).set(level);
    simulation.runUntil(simulation.now() + (1 + random.nextInt(20)) * MICROSECOND);
  }
}
