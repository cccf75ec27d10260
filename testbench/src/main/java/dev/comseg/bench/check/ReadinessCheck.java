package dev.comseg.bench.check;

import static dev.comseg.bench.check.Gauge.UNSEEN;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.profile.Transfer.Kind;
import dev.comseg.bench.spec.Basis;
import dev.comseg.bench.spec.ExecutionTime;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Units;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Sees that firmware waits for one chip: after power-on, after a reset and after each instruction.
 * It may wait the datasheet's time, or until it has read the busy flag as 0.
 */
final class ReadinessCheck extends Connector.Watcher implements Consumer<Transfer> {
  private static final int BUSY_FLAG = 0x80;

  private final Board board;
  private final Datasheet chip;
  private final Controller controller;
  private final Findings findings;
  private final Map<Gauge, Refusals> refusals = new HashMap<>();
  private final IdentityHashMap<ExecutionTime, Limit> limitsForWrites = new IdentityHashMap<>();
  private final IdentityHashMap<ExecutionTime, Limit> limitsForReads = new IdentityHashMap<>();

  /** When each wait began, until a transfer has come after its end. */
  private long poweredOn = 0;

  private long resetEnded = UNSEEN;
  private long executionBegan = UNSEEN;

  private long resetBegan = UNSEEN;

  /** The first latching edge of the transfer that is under way. */
  private long transferBegan = UNSEEN;

  private ExecutionTime executing = ExecutionTime.NONE;
  private long executionTime;
  private boolean lastWasRefused;
  private boolean sawReady;
  private boolean answersAreRecorded;

  ReadinessCheck(Board board, Controller controller, Findings findings) {
    this.board = board;
    this.controller = controller;
    this.findings = findings;
    chip = board.datasheet();
  }

  long readyAt() {
    return executionBegan == UNSEEN ? 0 : executionBegan + executionTime;
  }

  boolean sawReady() {
    return sawReady;
  }

  void beginCapture(boolean fromPowerOn, boolean hasAnswers) {
    poweredOn = fromPowerOn ? 0 : UNSEEN;
    resetBegan = resetEnded = executionBegan = transferBegan = UNSEEN;
    sawReady = false;
    answersAreRecorded = hasAnswers;
    refusals.clear();
  }

  @Override
  public int heededBefore() {
    return Connector.LATCHING | board.selectLines() | Lines.RESETB;
  }

  @Override
  public int heededAfter() {
    return Lines.RESETB;
  }

  @Override
  public void before(int levels, int changing) {
    if (!controller.isSelectedBy(levels) || board.isInReset()) {
      transferBegan = UNSEEN;
    } else if (transferBegan == UNSEEN && board.connector().latches(levels, changing)) {
      transferBegan = findings.now();
    }
  }

  @Override
  public void after(int levels, int changed) {
    if ((changed & Lines.RESETB) == 0 || controller.ignoresReset()) {
      return;
    }
    if (board.isInReset()) {
      resetBegan = findings.now();
      executionBegan = UNSEEN;
    } else {
      if (board.limits().has(Span.RESET_PULSE)) {
        findings.gauge(Span.RESET_PULSE).since(resetBegan);
      }
      resetEnded = findings.now();
    }
    sawReady = false;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.kind() == Kind.STATUS) {
      polled(transfer);
    } else if (transfer.kind() != Kind.DUMMY) {
      if (!transfer.refused() || lastWasRefused || !controller.expectsToRefuse(transfer)) {
        judge(transfer);
      }
      lastWasRefused = transfer.refused();
      if (!transfer.refused()) {
        begin(transfer);
      }
    }
    transferBegan = UNSEEN;
  }

  private void polled(Transfer status) {
    if (chip.has(Trait.NO_BUSY_FLAG)) {
      return;
    }
    sawReady = ((answersAreRecorded ? status.recorded() : status.value()) & BUSY_FLAG) == 0;
  }

  private void judge(Transfer transfer) {
    boolean trusted = sawReady && !transfer.refused();
    boolean early = false;
    if (transfer.isWrite()) {

      if (poweredOn != UNSEEN && (!trusted || chip.has(Trait.SLOW_SUPPLY))) {
        early = isEarly(board.limits().get(Span.POWER_ON), poweredOn, transfer.time(), transfer);
      }
      poweredOn = early ? poweredOn : UNSEEN;
      long began = transferBegan == UNSEEN ? transfer.time() : transferBegan;
      boolean recovering =
          resetEnded != UNSEEN
              && !trusted
              && isEarly(board.limits().get(Span.RESET_RECOVERY), resetEnded, began, transfer);
      resetEnded = recovering ? resetEnded : UNSEEN;
      early |= recovering;
    }
    if (executionBegan != UNSEEN && !trusted) {
      // The last strobe decides. But the wait that the firmware made ended with the first.
      Limit limit = executionLimit(transfer.isWrite());
      boolean broken = findings.gauge(limit).wouldBreak(transfer.time() - executionBegan);
      early |=
          isEarly(
              limit, executionBegan, broken ? transfer.firstStrobe() : transfer.time(), transfer);
    }
    if (transfer.refused() && !early) {
      refusedForAnotherReason(transfer);
    }
  }

  private boolean isEarly(Limit limit, long from, long to, Transfer transfer) {
    Gauge gauge = findings.gauge(limit);
    if (!gauge.between(from, to)) {
      Refusals refused = refusals.computeIfAbsent(gauge, unused -> new Refusals());
      refused.add(transfer);
      if (transfer.refused() && Lines.isFourBit(board.setup().bus()) && controller.isEightBit()) {
        refused.lostWidth();
      }
      gauge.weigh(Severity.ERROR, refused.impact());
      boolean polled = sawReady;
      gauge.explainWith(worst -> explained(limit, worst, refused, polled));
    }
    return limit.margin(to - from) < 0;
  }

  private void begin(Transfer transfer) {
    executing =
        transfer.kind() == Kind.OPERAND
            ? ExecutionTime.NONE
            : board.profile().executionTime(transfer);
    sawReady = false;
    if (executing.nominal() == 0) {
      executionBegan = UNSEEN;
    } else {
      executionBegan = transfer.time();
      executionTime = executing.slowedBy(board.oscillator().slowness());
    }
  }

  /**
   * An LCD controller is busy after every byte, so wording the limit anew each time would be slow.
   */
  private Limit executionLimit(boolean write) {
    IdentityHashMap<ExecutionTime, Limit> worded = write ? limitsForWrites : limitsForReads;
    Limit limit = worded.get(executing);
    if (limit == null || limit.time() != executionTime) {
      limit = newExecutionLimit(write);
      worded.put(executing, limit);
    }
    return limit;
  }

  private Limit newExecutionLimit(boolean write) {
    return new Limit(
        write ? Span.EXECUTION : Span.EXECUTION_BEFORE_READ,
        "busy after " + executing.cause(),
        executionTime,
        false,
        (write ? "A write" : "A RAM read") + " came {} after " + executing.cause(),
        Basis.DATASHEET);
  }

  private Explanation explained(Limit limit, long waited, Refusals refused, boolean polled) {
    Explanation plain = Advice.onBreaking(limit, waited);
    String consequence = refused.isEmpty() ? plain.consequence() : "Refused: " + refused + ".";
    if (limit.span() != Span.EXECUTION && limit.span() != Span.EXECUTION_BEFORE_READ) {
      return new Explanation(plain.message(), consequence, plain.cure());
    }
    String time = Units.span(limit.time());
    String measurement = Advice.measurement(limit, waited);
    String cure =
        chip.has(Trait.NO_BUSY_FLAG)
            ? "Wait " + time + "; this chip has no busy flag."
            : polled
                ? "Wait half an oscillator clock after the busy flag falls."
                : "Wait " + time + ", or poll the busy flag.";
    return new Explanation(
        measurement + "; the " + chip.name() + " stays busy for up to " + time, consequence, cure);
  }

  private void refusedForAnotherReason(Transfer transfer) {
    boolean stopped = !board.oscillator().isRunning();
    findings.report(
        Fault.error(
            transfer.isWrite() ? Rule.WRITE_WHILE_BUSY : Rule.READ_TOO_EARLY,
            controller.scope(),
            () ->
                new Explanation(
                    stopped
                        ? "The chip cannot finish Clear Display while its oscillator is off"
                        : "The chip was still busy with its internal reset or an earlier instruction",
                    "Refused: " + new Refusals().add(transfer) + ".",
                    stopped
                        ? "Switch the oscillator on first."
                        : "Wait 10 ms after power-on or a reset.")));
  }
}
