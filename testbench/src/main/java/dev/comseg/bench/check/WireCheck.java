package dev.comseg.bench.check;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.traffic.BusBytes;
import dev.comseg.bench.traffic.Diagnosis;
import dev.comseg.bench.traffic.LevelLog;
import dev.comseg.bench.traffic.Pinout;
import dev.comseg.bench.traffic.Score;
import dev.comseg.bench.traffic.Strobes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the cause in the wires. It only notes the first changes of the lines as they come, and
 * does its thinking once, at the end. Scripts have no wires, and do not get it.
 */
public final class WireCheck extends Connector.Watcher {
  /** About 2,000 bytes on four wires. */
  private static final int CHANGES_A_LINE = 1 << 13;

  private static final int MOST_BYTES = 2_000;

  /**
   * What the firmware most likely meant to send.
   *
   * @param lacksStartUp the start-up came before these bytes
   */
  public record Intent(BusBytes bytes, boolean lacksStartUp) {}

  private record Outcome(int samples, @Nullable Fault fault, Optional<Intent> intent) {}

  private final Board board;
  private final Bus bus;
  private final boolean mayBeLate;
  private final long beganAt;
  private LevelLog log = new LevelLog(CHANGES_A_LINE);
  private final List<Integer> serialWrites = new ArrayList<>();
  private final Acknowledgements acknowledgements;
  private final UnknownLevels unknownLevels;
  private @Nullable Fault known;
  private Outcome outcome = new Outcome(0, null, Optional.empty());

  WireCheck(Board board, Findings findings, boolean mayBeLate) {
    this.board = board;
    this.mayBeLate = mayBeLate;
    bus = board.setup().bus();
    beganAt = board.timeline().recorded();
    acknowledgements = new Acknowledgements(board);
    unknownLevels = new UnknownLevels(board, findings);
    log.add(beganAt, board.connector().levels());
  }

  public Acknowledgements acknowledgements() {
    return acknowledgements;
  }

  public UnknownLevels unknownLevels() {
    return unknownLevels;
  }

  /** Takes a fault that was found before the run, and looks for no other. */
  public void blame(Fault fault) {
    known = fault;
  }

  @Override
  public int heededBefore() {
    return Connector.NOTHING;
  }

  @Override
  public void restart(int levels) {
    log = new LevelLog(CHANGES_A_LINE);
    log.add(beganAt, levels);
  }

  @Override
  public void after(int levels, int changed) {
    if (!log.isFull()) {
      log.add(board.timeline().recorded(), levels);
    }
  }

  void accept(Transfer transfer) {
    if (!Lines.isParallel(bus) && transfer.isWrite() && serialWrites.size() < MOST_BYTES) {
      serialWrites.add(transfer.value() | (transfer.kind() == Transfer.Kind.DATA ? Strobes.RS : 0));
    }
  }

  void atEnd(Reporter last) {
    acknowledgements.atEnd(last);
    Fault fault = outcome().fault;
    if (fault != null) {
      last.reportAt(beganAt, fault);
    }
  }

  Optional<Intent> intent() {
    return outcome().intent;
  }

  private Outcome outcome() {
    if (outcome.samples != log.size()) {
      // Where levels or bytes are known to be missing, what is left proves nothing more.
      boolean explained = unknownLevels.any() || acknowledgements.anyMissing();
      outcome =
          explained || known != null
              ? new Outcome(log.size(), known, Optional.empty())
              : diagnose();
    }
    return outcome;
  }

  private Outcome diagnose() {
    Optional<Fault> ofSerialLines = SerialWires.faultIn(log, bus);
    if (ofSerialLines.isPresent()) {
      return new Outcome(log.size(), ofSerialLines.get(), Optional.empty());
    }
    if (!Lines.isParallel(bus)) {
      return lateOrSound(BusBytes.of(Strobes.ofBytes(serialWrites)));
    }
    Pinout wired = wiredPins();
    Diagnosis diagnosis = new Diagnosis(log, wired);
    Diagnosis.Verdict verdict = diagnosis.verdict().orElse(null);
    if (verdict == null) {
      return lateOrSound(diagnosis.received());
    }
    boolean cut = log.isFull(wired.channel(Pinout.STROBE));
    Fault fault = new WireWords(verdict, wired, Adapters.of(bus).isPresent(), cut).fault();
    Optional<Intent> intent = Optional.of(new Intent(verdict.meant(), false));
    return new Outcome(log.size(), fault, intent.filter(one -> !one.bytes.values().isEmpty()));
  }

  /** A chip wakes with eight bits and one line, so on such a bus Display ON is start-up enough. */
  private Outcome lateOrSound(BusBytes bytes) {
    Score score = bytes.score();
    boolean switchesOn = !bytes.fourBit() && bytes.values().stream().anyMatch(b -> b >> 2 == 3);
    if (!mayBeLate
        || score.hasFunctionSet()
        || switchesOn
        || score.text() < 4
        || score.bits() < 0) {
      return new Outcome(log.size(), null, Optional.empty());
    }
    Fault late =
        Fault.warning(
            Rule.LATE_CAPTURE,
            "",
            "The capture likely began after the start-up: it has text, such as "
                + WireWords.textOf(bytes)
                + ", but no Function Set",
            "The model starts from its reset, so its screen is not your display's.",
            "Record from the microprocessor's reset; or write the start-up as a script, such as"
                + " one with just init, and give that with --before. If this is all that the"
                + " firmware sends, it lacks a start-up.");
    return new Outcome(log.size(), late, Optional.of(new Intent(bytes, true)));
  }

  private Pinout wiredPins() {
    boolean i8080 = Lines.is8080(bus);
    Pinout wired = Pinout.strobedBy(Lines.indexOf(i8080 ? Pin.WRB : Pin.E), i8080);
    for (int pin = 0; pin < Pinout.STROBE; pin++) {
      Pin named = Pin.valueOf(wired.nameOf(pin));
      if ((Lines.atChip(bus) & Lines.of(named)) != 0) {
        wired = wired.with(pin, Lines.indexOf(named));
      }
    }
    return wired;
  }
}
