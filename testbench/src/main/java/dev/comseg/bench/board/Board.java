package dev.comseg.bench.board;

import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.analog.RcOscillator;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Chipset;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A display module: its netlist running, and the analog parts around it. */
public final class Board {
  /** How finely the end of a busy time is looked for. */
  private static final int POLL_CLOCKS = 8;

  private final Plan plan;
  private final CharacterRom font;
  private final Design design;
  private final AcTable limits;
  private final Simulation simulation;
  private final Timeline timeline;
  private final RcOscillator oscillator;
  private final List<Controller> controllers = new ArrayList<>();
  private final Connector connector;
  private final Pads pads;
  private final int resetLine;
  private final List<Rail> rails = new ArrayList<>();

  /** Builds the board. Listeners are cheapest if they are added before {@link #powerOn}. */
  public Board(Setup setup) {
    plan = Plan.of(setup);
    font = RomFile.of(setup);
    design = BoardDesign.of(plan, font);
    limits = plan.limits();
    resetLine = datasheet().has(Trait.NO_RESET_PIN) ? 0 : Lines.RESETB;
    simulation = Simulation.of(design, setup.engine(), "osc");
    if (setup.everyCycle()) {
      simulation.everyCycle();
    }
    timeline = new Timeline(simulation);
    oscillator =
        new RcOscillator(simulation.oscillator(), setup.fosc(), datasheet().nominalHertz());
    for (List<String> chain : chipset().chains()) {
      controllers.add(profile().open(new Site(plan.spec(), simulation, oscillator, chain)));
    }
    connector =
        new Connector(
            simulation.probe("host"),
            setup.bus(),
            profile().pulledUp(setup.bus()),
            profile().pulledDown(setup.bus()));
    pads = new Pads(setup.bus(), limits, timeline, connector, controllers);
    connector.watch(pads);
    plan.adapter().ifPresent(this::fit);
  }

  /**
   * Solves each controller's supply circuit from now on, which also feeds the chips of its chain.
   */
  public void fitRails() {
    for (Controller chip : controllers) {
      String scope = rails.isEmpty() ? "board" : "board." + chip.scope();
      rails.add(new Rail(timeline, chip.power().converter(), chip.power().load(), scope));
    }
  }

  public void powerOn() {
    Optional<Adapter> adapter = plan.adapter();
    connector.release(adapter.isPresent() ? Lines.DB_HIGH : 0);
    int outputs = adapter.map(part -> plan.adapterPins().toLines(part.atPowerOn())).orElse(0);
    connector.preset(Lines.idle(setup().bus()) | outputs);
  }

  /**
   * Returns how strongly a lit dot of a controller shows, from 0 to 1, in a frame of some lines.
   * Unless a circuit is solved, the supply is ideal: there as soon as something provides it.
   */
  public double brightness(int controller, int lines) {
    Power power = controllers.get(controller).power();
    double ideal = power.isOn() ? 1 : 0;
    return power.brightness(rails.isEmpty() ? ideal : rails.get(controller).drive(lines), lines);
  }

  /**
   * Runs until no chip is busy. With the oscillator stopped that would be never, so it does not.
   */
  public void waitWhileBusy() {
    for (Controller controller : controllers) {
      while (controller.busy().isHigh() && oscillator.isRunning() && !isInReset()) {
        timeline.pass(oscillator.timeOf(POLL_CLOCKS));
      }
      if (controller.clocksToSettle() > 0) {
        timeline.pass(oscillator.timeOf(controller.clocksToSettle()));
      }
    }
  }

  public boolean isInReset() {
    return (~connector.levels() & resetLine) != 0;
  }

  /** Returns RESETB, or no line if the chip has no such pin. */
  public int resetLine() {
    return resetLine;
  }

  /** Whether the levels select any controller. */
  public boolean isSelectedBy(int levels) {
    return (~levels & selectLines()) != 0;
  }

  public int selectLines() {
    return chipset().hasTwoControllers() ? Lines.CSB | Lines.CS2 : Lines.CSB;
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
    return plan.setup();
  }

  public Plan plan() {
    return plan;
  }

  public Profile profile() {
    return plan.profile();
  }

  public Datasheet datasheet() {
    return plan.datasheet();
  }

  public Chipset chipset() {
    return plan.chipset();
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

  /** Returns each controller's supply circuit, the master's first; none unless they are fitted. */
  public List<Rail> rails() {
    return rails;
  }

  private void fit(Adapter adapter) {
    AdapterPort port = new AdapterPort(connector, pads, plan.adapterPins(), adapter.atPowerOn());
    Adapter.Device device = adapter.fit(port, setup().i2cAddress());
    connector.watch(
        new Connector.Watcher() {
          @Override
          public void after(int levels, int changed) {
            device.follow(levels, changed);
          }
        });
  }
}
