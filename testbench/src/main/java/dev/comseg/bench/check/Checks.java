package dev.comseg.bench.check;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Subscriptions;
import dev.comseg.bench.board.Transfers;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.spec.Span;
import dev.comseg.sim.Subscription;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Attaches every check that applies to a board, and gathers what they find. */
public final class Checks {
  /** The worst first, and among equals the earliest. */
  public static final Comparator<Finding> ORDER = Occurrences.ORDER;

  private final Board board;
  private final Transfers transfers;
  private final Findings findings;

  /** What the board does by itself, in exact times that no capture samples or holds back. */
  private final Findings ofTheBoard;

  private final List<ReadinessCheck> readiness = new ArrayList<>();
  private final List<ReadCheck> reads = new ArrayList<>();
  private final List<NibbleCheck> phases = new ArrayList<>();
  private final List<Consumer<Findings>> atEnd = new ArrayList<>();
  private final List<SupplyCheck> supplies = new ArrayList<>();
  private final List<Check> ofTheBytes = new ArrayList<>();
  private final ReadTiming readTiming;
  private final Recovery recovery;
  private Optional<WireCheck> wires = Optional.empty();

  public Checks(Board board, Transfers transfers) {
    this.board = board;
    this.transfers = transfers;
    findings = new Findings(board.limits(), board.timeline()::recorded);
    ofTheBoard = new Findings(board.limits(), board.timeline()::now);
    Connector connector = board.connector();
    Bus bus = board.setup().bus();
    readTiming = new ReadTiming(board, findings);
    connector.watch(readTiming);
    if (Lines.isParallel(bus)) {
      connector.watch(new ParallelTiming(board, findings));
    } else {
      connector.watch(
          bus == Bus.I2C ? new I2cTiming(board, findings) : new SerialTiming(board, findings));
    }
    recovery = new Recovery(board.master());
    for (Controller chip : board.controllers()) {
      watch(chip);
    }
    for (int i = 0; i < board.rails().size(); i++) {
      SupplyCheck supply =
          new SupplyCheck(board.controllers().get(i).power(), board.rails().get(i), findings);
      supplies.add(supply);
      atEnd.add(supply::atEnd);
    }
    if (board.limits().has(Span.SHORTEST_OSC_PERIOD)) {
      ClockTiming.judgeSetting(board, ofTheBoard);
    }
    if (board.limits().has(Span.EXTENSION_DATA_SETUP) && board.chipset().isCascaded()) {
      ExtensionTiming.sampleFirstLines(board, ofTheBoard);
    }
  }

  /** Returns what has been found, with what is wrong if the run ends here. */
  public List<Finding> findings() {
    Findings last = new Findings(board.limits(), board.timeline()::recorded);
    last.locateWith(findings.places());
    atEnd.forEach(check -> check.accept(last));
    List<Occurrences> all = findings.list();

    all.addAll(ofTheBoard.list());
    all.addAll(last.list());
    recovery.applyTo(all);
    all.sort(ORDER);
    return List.copyOf(all);
  }

  public List<Margin> margins() {
    List<Margin> all = findings.margins();
    all.addAll(ofTheBoard.margins());
    return all;
  }

  /** Returns the collection, for parts of the board that have something of their own to report. */
  public Findings collected() {
    return findings;
  }

  /** Calls a listener at the moment of each error or warning. */
  public Subscription listen(BiConsumer<Rule, Severity> listener) {
    return new Subscriptions().add(findings.listen(listener)).add(ofTheBoard.listen(listener));
  }

  /** Returns when the datasheet has all chips done with what they took, in recorded time. */
  public long readyAt() {
    long time = 0;
    for (int i = 0; i < readiness.size(); i++) {
      time = Math.max(time, readiness.get(i).readyAt());
    }
    return time;
  }

  /** Whether the firmware has seen the busy flag of the chip that it talks to fall. */
  public boolean firmwareSawReady() {
    return readiness.get(board.controllers().indexOf(board.addressed())).sawReady();
  }

  /** The microprocessor takes the levels of these lines now. */
  public void sampled(int lines) {
    readTiming.sampled(lines);
  }

  /**
   * What follows is a capture, and nothing before it counts.
   *
   * @param samplePeriod 0 if its times are exact
   * @param hasAnswers it recorded the lines on which the real chip answered
   */
  public void beginCapture(long samplePeriod, boolean fromPowerOn, boolean hasAnswers) {
    findings.restart(samplePeriod);
    supplies.forEach(SupplyCheck::forget);
    ofTheBytes.forEach(Check::forget);
    readiness.forEach(check -> check.beginCapture(fromPowerOn, hasAnswers));
    reads.forEach(check -> check.compareAnswers(hasAnswers));
  }

  /** The capture's last sample is now. */
  public void endCapture() {
    phases.forEach(NibbleCheck::endCapture);
  }

  /**
   * Looks for faults in the wires from now on, for a capture, a design or firmware.
   *
   * @param mayBeLate the start-up may have come before
   */
  public WireCheck watchWires(boolean mayBeLate) {
    WireCheck check = new WireCheck(board, findings, mayBeLate);
    board.connector().watch(check);
    transfers.listen(check::accept);
    atEnd.add(check::atEnd);
    wires = Optional.of(check);
    return check;
  }

  /** Returns the bytes that were meant, if the wires spoilt them on their way to one controller. */
  public Optional<WireCheck.Intent> intent() {
    return wires.filter(unused -> board.controllers().size() == 1).flatMap(WireCheck::intent);
  }

  private void watch(Controller chip) {
    ReadinessCheck ready = new ReadinessCheck(board, chip, findings);
    ReadCheck read = new ReadCheck(board.datasheet(), findings);
    readiness.add(ready);
    reads.add(read);
    List<Check> checks = new ArrayList<>(List.of(read, new DarkScreenCheck(board, chip)));
    checks.addAll(chip.checks(findings));
    CgramCheck patterns = new CgramCheck(chip, board.datasheet(), findings);
    checks.addAll(
        List.of(
            patterns,
            new SequenceCheck(chip, board.datasheet(), findings),
            new EncodingCheck(chip, patterns),
            new StrayTextCheck(),
            new OffScreenCheck(board.plan(), chip, board.controllers().indexOf(chip))));
    chip.sideTable().ifPresent(table -> checks.add(new SideTableCheck(table)));
    if (chip == board.master()) {
      checks.add(recovery);
    }
    ofTheBytes.addAll(checks);
    checks.forEach(check -> atEnd.add(check::atEnd));
    board.connector().watch(ready);
    board.connector().afterChangeOf(Lines.RESETB, () -> checks.forEach(Check::reset));
    transfers.listen(
        transfer -> {
          if (transfer.controller().equals(chip.scope())) {
            ready.accept(transfer);
            // A backpack powers up in the middle of a read, which no firmware asked for.
            if (transfer.isWrite() || board.pads().answerBeganOnRecord()) {
              for (int i = 0; i < checks.size(); i++) {
                checks.get(i).accept(transfer);
              }
            }
          }
        });

    if (Lines.isParallel(board.setup().bus())) {
      NibbleCheck nibbles = new NibbleCheck(board, chip, findings);
      board.connector().watch(nibbles);
      phases.add(nibbles);
      atEnd.add(nibbles::atEnd);
    } else if (Lines.isSerial(board.setup().bus())) {
      board.connector().watch(new SerialFrameCheck(board, chip, findings));
    }
  }
}
