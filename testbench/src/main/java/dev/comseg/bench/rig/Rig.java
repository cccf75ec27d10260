package dev.comseg.bench.rig;

import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.analog.Rail;
import dev.comseg.bench.analog.Rails;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.check.Checks;
import dev.comseg.bench.host.Host;
import dev.comseg.bench.panel.Glass;
import dev.comseg.bench.transfer.Transfers;
import java.util.List;

/** A board at power-on, with its panel, its checks and a microprocessor. */
public final class Rig {
  private final Board board;
  private final Glass glass;
  private final List<Rail> rails;
  private final Transfers transfers;
  private final Checks checks;
  private final Host host;

  public Rig(Setup setup) {
    board = new Board(setup);
    glass = new Glass(board);
    rails = setup.analog() ? Rails.fit(board, glass) : List.of();
    transfers = new Transfers(board);
    checks = new Checks(board, transfers);
    for (Rail rail : rails) {
      checks.watch(rail);
    }
    host = new Host(board, checks, transfers);
    board.powerOn();
  }

  /** Runs until the last instruction is done and one more whole frame is scanned. */
  public Screen scan() {
    board.waitWhileBusy();
    glass.scanFreshFrame();
    return glass.screen();
  }

  public Board board() {
    return board;
  }

  public Glass glass() {
    return glass;
  }

  /** Returns each controller's supply circuit; none unless the setup is analog. */
  public List<Rail> rails() {
    return rails;
  }

  public Transfers transfers() {
    return transfers;
  }

  public Checks checks() {
    return checks;
  }

  public Host host() {
    return host;
  }
}
