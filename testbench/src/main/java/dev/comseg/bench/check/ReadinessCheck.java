package dev.comseg.bench.check;

import static dev.comseg.bench.check.Gauge.UNSEEN;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Controller;
import dev.comseg.bench.board.Lines;
import dev.comseg.bench.spec.ExecutionTime;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.spec.Source;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Units;
import dev.comseg.bench.transfer.Transfer;
import dev.comseg.bench.transfer.Transfer.Kind;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Sees that firmware waits for one chip: after power-on, after a reset and after each instruction.
 * It may wait the datasheet's time, or until it has read the busy flag as 0.
 */
final class ReadinessCheck implements Connector.Watcher, Consumer<Transfer> {
  private static final int BUSY_FLAG = 0x80;

  private final Board board;
  private final Chip chip;
  private final Controller controller;
  private final Findings findings;
  private final Map<Gauge, Refusals> refusals = new HashMap<>();
  private final Map<ExecutionTime, Limit> limitsForWrites = new EnumMap<>(ExecutionTime.class);
  private final Map<ExecutionTime, Limit> limitsForReads = new EnumMap<>(ExecutionTime.class);

  /** When each wait began, until a transfer has come after its end. */
  private long poweredOn = 0;

  private long resetEnded = UNSEEN;
  private long executionBegan = UNSEEN;

  private long resetBegan = UNSEEN;

  /** The first latching edge of the transfer that is under way. */
  private long transferBegan = UNSEEN;

  private ExecutionTime executing = ExecutionTime.NONE;
  private long executionTime;
  private boolean sawReady;
  private boolean answersAreRecorded;

  ReadinessCheck(Board board, Controller controller, Findings findings) {
    this.board = board;
    this.controller = controller;
    this.findings = findings;
    chip = controller.chip();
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
    if ((changed & Lines.RESETB) == 0 || ignoresItsResetPin()) {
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
      judge(transfer);
      if (!transfer.refused()) {
        begin(transfer);
      }
    }
    transferBegan = UNSEEN;
  }

  private boolean ignoresItsResetPin() {
    return chip == Chip.RW1067 && controller.probe("power_on.running").isHigh();
  }

  private void polled(Transfer status) {
    if (chip == Chip.RS0012) {
      return; // DB7 is always 0 there, so it tells nothing
    }
    sawReady = ((answersAreRecorded ? status.recorded() : status.value()) & BUSY_FLAG) == 0;
  }

  private void judge(Transfer transfer) {
    boolean trusted = sawReady && !transfer.refused();
    boolean early = false;
    if (transfer.isWrite()) {
      // The OLED chips' wait is for the supply, of which the busy flag knows nothing.
      if (poweredOn != UNSEEN && !(trusted && chip == Chip.RW1067)) {
        early = isEarly(board.limits().get(Span.POWER_ON), transfer.time() - poweredOn, transfer);
      }
      poweredOn = early ? poweredOn : UNSEEN;
      long began = transferBegan == UNSEEN ? transfer.time() : transferBegan;
      boolean recovering =
          resetEnded != UNSEEN
              && !trusted
              && isEarly(board.limits().get(Span.RESET_RECOVERY), began - resetEnded, transfer);
      resetEnded = recovering ? resetEnded : UNSEEN;
      early |= recovering;
    }
    if (executionBegan != UNSEEN && !trusted) {
      // The last strobe decides. But the wait that the firmware made ended with the first.
      Limit limit = executionLimit(transfer.isWrite());
      boolean broken = findings.gauge(limit).wouldBreak(transfer.time() - executionBegan);
      early |=
          isEarly(
              limit,
              (broken ? transfer.firstStrobe() : transfer.time()) - executionBegan,
              transfer);
    }
    if (transfer.refused() && !early) {
      refusedForAnotherReason(transfer);
    }
  }

  private boolean isEarly(Limit limit, long waited, Transfer transfer) {
    Gauge gauge = findings.gauge(limit);
    if (!gauge.measure(waited)) {
      Refusals refused = refusals.computeIfAbsent(gauge, unused -> new Refusals());
      refused.add(transfer);
      boolean polled = sawReady;
      gauge.explainWith(plain -> explained(plain, limit, refused, polled));
    }
    return limit.margin(waited) < 0;
  }

  private void begin(Transfer transfer) {
    executing =
        switch (transfer.kind()) {
          case INSTRUCTION -> ExecutionTime.of(chip, transfer.instruction());
          case DATA, READ -> ExecutionTime.ofData(chip);
          default -> ExecutionTime.NONE;
        };
    sawReady = false;
    if (executing == ExecutionTime.NONE) {
      executionBegan = UNSEEN;
    } else {
      executionBegan = transfer.time();
      executionTime = executing.slowedBy(board.oscillator().slowness());
    }
  }

  /** An RW1067 is busy after every byte, so wording the limit anew each time would be slow. */
  private Limit executionLimit(boolean write) {
    Map<ExecutionTime, Limit> worded = write ? limitsForWrites : limitsForReads;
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
        Source.DATASHEET);
  }

  private Explanation explained(Explanation plain, Limit limit, Refusals refused, boolean polled) {
    String consequence = refused.isEmpty() ? plain.consequence() : "Refused: " + refused + ".";
    if (limit.span() != Span.EXECUTION && limit.span() != Span.EXECUTION_BEFORE_READ) {
      return new Explanation(plain.message(), consequence, plain.cure());
    }
    String time = Units.span(limit.time());
    String measurement = plain.message().substring(0, plain.message().indexOf(';'));
    String cure =
        chip == Chip.RS0012
            ? "Wait " + time + "; this chip has no busy flag."
            : polled
                ? "Wait half an oscillator clock after the busy flag falls."
                : "Wait " + time + ", or poll the busy flag.";
    return new Explanation(
        measurement + "; the " + chip + " stays busy for up to " + time, consequence, cure);
  }

  private void refusedForAnotherReason(Transfer transfer) {
    boolean stopped = !board.oscillator().isRunning();
    findings.report(
        transfer.isWrite() ? Rule.WRITE_WHILE_BUSY : Rule.READ_TOO_EARLY,
        Severity.ERROR,
        controller.scope(),
        () ->
            new Explanation(
                stopped
                    ? "The chip cannot finish Clear Display while its oscillator is off"
                    : "The chip was still busy with its internal reset or an earlier instruction",
                "Refused: " + new Refusals().add(transfer) + ".",
                stopped
                    ? "Switch the oscillator on first."
                    : "Wait 10 ms after power-on or a reset."));
  }
}
