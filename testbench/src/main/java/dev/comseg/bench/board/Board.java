package dev.comseg.bench.board;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;

/** A display module: its netlist running, and the analog parts around it. */
public final class Board {
  /** How finely the end of a busy time is looked for. */
  private static final int POLL_CLOCKS = 8;

  private final Setup setup;
  private final Chipset chipset;
  private final CharacterRom font;
  private final Design design;
  private final AcTable limits;
  private final Simulation simulation;
  private final Timeline timeline;
  private final RcOscillator oscillator;
  private final List<Controller> controllers = new ArrayList<>();
  private final Connector connector;
  private final Pads pads;
  private final PanelSupply supply;

  /** Builds the board. Listeners are cheapest if they are added before {@link #powerOn}. */
  public Board(Setup setup) {
    this.setup = setup;
    chipset = Chipset.of(setup);
    font = RomFile.of(setup);
    design = Workshop.current.fit(setup, BoardDesign.of(setup, font));
    limits = AcTable.of(setup);
    simulation = Simulation.of(design, setup.engine(), "osc");
    timeline = new Timeline(simulation);
    Workshop.current.inspect(timeline);
    oscillator = new RcOscillator(setup, simulation);
    for (List<String> chain : chipset.chains()) {
      int select = controllers.isEmpty() ? Lines.CSB : Lines.CS2;
      controllers.add(new Controller(simulation, setup.chip(), chain.get(0), select));
    }
    connector = new Connector(simulation.probe("host"), setup.bus());
    pads = new Pads(setup.bus(), limits, timeline, connector, controllers);
    connector.watch(pads);
    if (setup.bus() == Bus.PCF8574) {
      connector.watch(new Backpack(connector, pads, setup.i2cAddress()));
    }
    supply = new PanelSupply(setup, simulation);
  }

  public void powerOn() {
    boolean backpack = setup.bus() == Bus.PCF8574;
    connector.release(backpack ? Lines.DB_HIGH : 0);
    connector.preset(Lines.idle(setup.bus()) | (backpack ? Backpack.PORT : 0));
  }

  /**
   * Runs until no chip is busy. With the oscillator stopped that would be never, so it does not.
   */
  public void waitWhileBusy() {
    for (Controller controller : controllers) {
      while (controller.isBusy() && oscillator.isRunning() && !isInReset()) {
        timeline.pass(oscillator.timeOf(POLL_CLOCKS));
      }
    }
  }

  public boolean isInReset() {
    return (connector.levels() & Lines.RESETB) == 0;
  }

  /** Whether the levels select any controller. */
  public boolean isSelectedBy(int levels) {
    return (~levels & selectLines()) != 0;
  }

  public int selectLines() {
    return chipset.hasTwoControllers() ? Lines.CSB | Lines.CS2 : Lines.CSB;
  }

  /** Returns the first controller that is selected, or else the master. */
  public Controller addressed() {
    Controller last = controllers.get(controllers.size() - 1);
    int levels = connector.levels();
    return !master().isSelectedBy(levels) && last.isSelectedBy(levels) ? last : master();
  }

  public Controller master() {
    return controllers.get(0);
  }

  public List<Controller> controllers() {
    return controllers;
  }

  public Setup setup() {
    return setup;
  }

  public Chipset chipset() {
    return chipset;
  }

  public CharacterRom font() {
    return font;
  }

  public Design design() {
    return design;
  }

  public AcTable limits() {
    return limits;
  }

  public Simulation simulation() {
    return simulation;
  }

  public Timeline timeline() {
    return timeline;
  }

  public RcOscillator oscillator() {
    return oscillator;
  }

  public Connector connector() {
    return connector;
  }

  public Pads pads() {
    return pads;
  }

  public PanelSupply supply() {
    return supply;
  }
}
