package dev.comseg.bench.run;

import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Rail;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.board.Transfers;
import dev.comseg.bench.board.panel.Glass;
import dev.comseg.bench.check.Checks;
import java.util.List;
import java.util.Optional;

/** A board at power-on, with its panel and its checks. */
public final class Rig {
  private final Board board;
  private final Glass glass;

  private final Transfers transfers;
  private final Checks checks;
  private Optional<DriverPins> driverPins = Optional.empty();
  private Optional<Neighbour> neighbour = Optional.empty();

  public Rig(Setup setup) {
    board = new Board(setup);
    glass = new Glass(board);
    if (setup.analog()) {
      board.fitRails();
      board.rails().forEach(rail -> glass.onFrame(rail::endFrame));
    }
    transfers = new Transfers(board);
    checks = new Checks(board, transfers);

    board.powerOn();
  }

  /** Runs until the last instruction is done and one more whole frame is scanned. */
  public Screen scan() {
    board.waitWhileBusy();
    glass.scanFreshFrame();
    return glass.screen();
  }

  /** Scans the last frame, and gathers the results. */
  public Report report(String name, List<FailedExpectation> failures) {
    Screen screen = scan();
    Timeline timeline = board.timeline();
    return new Report(
        name,
        board.setup(),
        timeline.elapsed(),
        timeline.cycles(),
        screen,
        Optional.empty(),
        checks.intent().map(intent -> IntendedScreen.of(board.setup(), intent)),
        board.rails().stream().map(Rail::reading).toList(),
        transfers.totals(),
        checks.findings(),
        checks.margins(),
        failures,
        Connections.NONE,
        Optional.empty());
  }

  /** Has waveforms that start from now on show a processor's pins. */
  public void show(DriverPins pins) {
    driverPins = Optional.of(pins);
  }

  /** Has waveforms that start from now on show the signals of a user's design. */
  public void show(Neighbour design) {
    neighbour = Optional.of(design);
  }

  public Optional<Neighbour> neighbour() {
    return neighbour;
  }

  public Optional<DriverPins> driverPins() {
    return driverPins;
  }

  public Board board() {
    return board;
  }

  public Glass glass() {
    return glass;
  }

  public Transfers transfers() {
    return transfers;
  }

  public Checks checks() {
    return checks;
  }
}
