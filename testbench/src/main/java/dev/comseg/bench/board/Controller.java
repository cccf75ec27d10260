package dev.comseg.bench.board;

import dev.comseg.bench.Chip;
import dev.comseg.chips.font.FontTable;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.HashMap;
import java.util.Map;

/**
 * A window into a chip that listens to the bus. Checks and the log look through it to explain what
 * happened; the screen never does.
 */
public final class Controller {
  private final Simulation simulation;
  private final Chip chip;
  private final String scope;
  private final int select;

  /** Checks ask by name at every transfer. */
  private final Map<String, Probe> probes = new HashMap<>();

  private final Probe busy;
  private final Probe refused;
  private final Probe table;

  Controller(Simulation simulation, Chip chip, String scope, int select) {
    this.simulation = simulation;
    this.chip = chip;
    this.scope = scope;
    this.select = select;
    busy = probe("busy");
    refused = probe("decoder.refused");
    table = probe(chip == Chip.RW1067 ? "decoder.bank" : "settings.font_table");
  }

  public Chip chip() {
    return chip;
  }

  /** Returns its name on the board. */
  public String scope() {
    return scope;
  }

  public boolean isSelectedBy(int levels) {
    return (levels & select) == 0;
  }

  public Probe probe(String path) {
    Probe probe = probes.get(path);
    if (probe == null) {
      probe = simulation.probe(scope + "." + path);
      probes.put(path, probe);
    }
    return probe;
  }

  /** Finds a mode bit that all chips have, such as {@code display_on}. */
  public Probe setting(String name) {
    return probe((chip == Chip.RW1067 ? "decoder." : "settings.") + name);
  }

  public boolean isBusy() {
    return busy.isHigh();
  }

  /** Whether the coming latching edge ends a byte that the chip is too busy to take. */
  public boolean wouldRefuse() {
    return refused.isHigh();
  }

  public FontTable fontTable() {
    return FontTable.of((int) table.get());
  }
}
