package dev.comseg.bench.drive.cosim;

import dev.comseg.bench.Time;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Pads;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.drive.wiring.LineMap;
import dev.comseg.bench.drive.wiring.Request;
import dev.comseg.bench.drive.wiring.Wiring;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.run.Neighbour;
import dev.comseg.bench.run.Rig;
import dev.comseg.netlist.Net;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Subscription;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Keeps a driver and a board in step. The driver runs ahead until it moves a pin, and the board
 * then catches up in one go. Only while the chip drives a line does the driver wait for the board,
 * at each instant at which that line could change.
 */
public final class Coupling implements Neighbour {
  private static final int MOST_ECHOES = 100;

  /** How long a driver is watched for, at most, if its names do not tell its pins. */
  private static final long SURVEY_TIME = Time.ms(1000);

  private static final long MOST_OVERTIME = Time.ms(100);

  private final Board board;
  private final Timeline timeline;
  private final Connector connector;
  private final Pads pads;
  private final RunningDriver driver;
  private final Leads leads;
  private final LineMap lineMap;
  private final int wires;
  private final int played;
  private final Map<String, Probe> signals = new LinkedHashMap<>();
  private final List<String> shown = new ArrayList<>();
  private final Deque<Runnable> dueListeners = new ArrayDeque<>();
  private long lastMove;
  private long longestRest;

  /** Wires a driver to a board. It starts at the first {@link #run}. */
  Coupling(Driver design, Wiring wiring, Rig rig) {
    board = rig.board();
    timeline = board.timeline();
    connector = board.connector();
    pads = board.pads();
    driver = design.powerOn(board.setup().everyCycle());
    lineMap = new LineMap(wiring);
    wires = lineMap.channels().length;
    leads = new Leads(driver, design.lines(lineMap.channels()));
    played = board.plan().adapter().isPresent() ? ~AdapterPins.LINES : ~0;
    for (Net net : driver.signals()) {
      String path = net.path().replaceFirst("^board\\.", "driver.");
      signals.put(path, driver.probe(net));
      if (driver.isPortOrRegister(net)) {
        shown.add(path);
      }
    }
  }

  /**
   * Finds a design's clock, reset and pins, wires it to a board, and shows it in the waveforms.
   *
   * @throws IllegalArgumentException if any of those cannot be found
   */
  public static Coupling of(Design design, long hertz, List<String> map, Rig rig) {
    Driver driver = new Driver(design, new DriverSettings(hertz));
    Request request = Request.among(List.of(rig.board().setup().bus()), map);
    try {
      Coupling coupling =
          new Coupling(driver, driver.findWiring(design.name(), request, SURVEY_TIME), rig);
      coupling.plugIn(rig, /* running= */ true);
      return coupling;
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** At power-on the pins have had their first levels all along, so that no edge is seen. */
  void plugIn(Rig rig, boolean running) {
    rig.show(this);
    rig.checks().watchWires(/* mayBeLate= */ false).acknowledgements().followBoard();
    leads.read();
    int first =
        running
            ? lineMap.levels(lineMap.atRest(), leads.high(), leads.floating())
            : lineMap.atRest();
    if (timeline.now() == 0) {
      connector.release(released());
      connector.preset((connector.levels() & ~played) | (first & played));
    } else {
      connector.drive(played, first);
      connector.release(released());
    }
  }

  /** Runs both for a time. Whatever time the board has had on its own, the driver has missed. */
  public void run(long time) {
    runWhile(() -> true, time);
  }

  /** Runs on to the second nibble, if one may come. Half a byte would look like a fault. */
  void finishByte() {
    runWhile(
        () -> mayGoOn() && board.controllers().stream().anyMatch(Coupling::isInMidByte),
        MOST_OVERTIME);
  }

  private static boolean isInMidByte(Controller chip) {
    return !chip.isEightBit() && chip.bus().midByte().isHigh();
  }

  private void runWhile(BooleanSupplier wanted, long time) {
    long lead = timeline.recorded() - driver.now();
    long end = driver.now() + time;
    leads.read();
    drivePins();
    exchange();
    while (driver.now() < end && wanted.getAsBoolean()) {
      driver.runUntil(driver.now() + Math.max(1, Math.min(end - driver.now(), freeTime())));
      timeline.runUntilRecorded(lead + driver.now());
      exchange();
    }
  }

  /** Whether the pins have been still for no longer than they were at some time before. */
  boolean mayGoOn() {
    return driver.now() - lastMove <= longestRest;
  }

  @Override
  public Map<String, Probe> signals() {
    return signals;
  }

  @Override
  public List<String> shown() {
    return shown;
  }

  @Override
  public Subscription follow(Probe signal, Runnable listener) {
    return driver.stopAt(signal, () -> dueListeners.add(listener));
  }

  /** Returns how long nothing on the board can concern the driver, or those who follow it. */
  private long freeTime() {
    long until = timeline.nextEvent();
    if (pads.settlesAt() != 0) {
      until = Math.min(until, pads.settlesAt());
    }
    if (pads.answering() != 0) {
      until = Math.min(until, board.simulation().oscillator().nextEdge());
    }
    return until - timeline.now();
  }

  private void exchange() {
    for (int echo = 0; echo == 0 || leads.hasMoved(); echo++) {
      if (echo == MOST_ECHOES) {
        throw new IllegalArgumentException(
            "the driver's pins never settle: one feeds itself; put a register in that loop");
      }
      if (leads.hasMoved()) {
        leads.read();
        drivePins();
      }
      leads.feed(levelsOnLeads());
    }
    while (!dueListeners.isEmpty()) {
      dueListeners.remove().run();
    }
  }

  /** An edge that latches takes the data lines as they were, driven or not. */
  private void drivePins() {
    int next = lineMap.levels(connector.levels(), leads.high(), leads.floating());
    int changing = (connector.levels() ^ next) & played;
    if (changing != 0) {
      longestRest = Math.max(longestRest, driver.now() - lastMove);
      lastMove = driver.now();
    }
    if (!connector.latches(connector.levels(), changing)) {
      connector.release(released());
    }
    connector.drive(played, next);
    connector.release(released());
  }

  private int released() {
    return (connector.released() & ~played) | (lineMap.lines(leads.floating()) & Lines.DB);
  }

  private long levelsOnLeads() {
    int levels = pads.levels();
    long high = 0;
    for (int wire = 0; wire < wires; wire++) {
      high |= (levels & lineMap.lines(1L << wire)) != 0 ? 1L << wire : 0;
    }
    return high;
  }
}
