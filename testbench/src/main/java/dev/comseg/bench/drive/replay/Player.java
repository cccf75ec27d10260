package dev.comseg.bench.drive.replay;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Time;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.check.ClockTiming;
import dev.comseg.bench.check.ExtensionTiming;
import dev.comseg.bench.check.Findings;
import dev.comseg.bench.check.WireCheck;
import dev.comseg.bench.drive.wiring.LineMap;
import dev.comseg.bench.drive.wiring.Roles;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.read.Capture;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Puts each sample of a capture on the board's lines, at its time. */
final class Player implements Capture.Sink {
  /** About what 125 uA takes to raise 50 pF past the threshold; assumed. */
  private static final long PULL_UP_TIME = Time.us(1);

  private final Board board;
  private final Findings findings;
  private final Bus bus;
  private final Connector connector;
  private final LineMap lines;
  private final LongFunction<WireCheck> atFirstSample;
  private final boolean behindAdapter;
  private final int played;
  private final long osc1;
  private final long[] extension = new long[Roles.EXTENSION.size()];
  private final @Nullable ClockTiming clockTiming;
  private final @Nullable ExtensionTiming extensionTiming;
  private final int pullUps;
  private boolean heedsAcknowledge = true;
  private @Nullable WireCheck wires;
  private @Nullable AcknowledgeGate gate;

  /** The lines at z; those of them that a pull-up has yet to raise; and those with no level. */
  private int floating;

  private int rising;
  private int undecided;
  private long risesAt;

  /** Calls {@code atFirstSample} with that sample's time, once its levels are on the lines. */
  Player(Rig rig, LineMap lines, LongFunction<WireCheck> atFirstSample) {
    this.lines = lines;
    this.atFirstSample = atFirstSample;
    board = rig.board();
    findings = rig.checks().collected();
    bus = board.setup().bus();
    connector = board.connector();
    behindAdapter = board.plan().adapter().isPresent();
    played = behindAdapter ? ~AdapterPins.LINES : ~0;
    pullUps = behindAdapter ? 0 : board.profile().pulledUp(bus);
    osc1 = lines.bitOf(Roles.OSC1);
    for (int i = 0; i < extension.length; i++) {
      extension[i] = lines.bitOf(Roles.EXTENSION.get(i));
    }
    clockTiming = osc1 == 0 ? null : new ClockTiming(findings);
    extensionTiming = extension[0] == 0 ? null : new ExtensionTiming(findings);
  }

  /** Lets the board take even what nobody acknowledged, to show what the firmware meant. */
  void acknowledgeAll() {
    heedsAcknowledge = false;
  }

  @Override
  public void floating(long channels) {
    floating = lines.lines(channels);
  }

  @Override
  public void levels(long ps, long high, long unknown) {
    WireCheck check = wires != null ? wires : begin(ps, high, unknown);
    if (rising != 0 && ps > risesAt) {
      pullUp(check);
    }
    board.timeline().runUntilRecorded(ps);
    int next = lines.levels(connector.levels(), high, unknown);
    if (gate != null) {
      next = gate.pass(next, (floating & Lines.SDA) != 0);
    }
    int pulled = floating & pullUps;
    risesAt = (pulled & ~next & ~rising) != 0 ? ps + PULL_UP_TIME : risesAt;
    rising = pulled & ~next;
    undecided = lines.lines(unknown) & ~(pulled & next);
    drive(check, next);

    if (clockTiming != null) {
      clockTiming.sample((high & osc1) != 0);
    }
    if (extensionTiming != null) {
      extensionTiming.sample(
          (high & extension[0]) != 0,
          (high & extension[1]) != 0,
          (high & extension[2]) != 0,
          (high & extension[3]) != 0);
    }
  }

  @Override
  public void gap(long fromPs, long toPs) {
    findings.reportAt(
        fromPs,
        Fault.warning(
            Rule.CAPTURE_GAP,
            "",
            "The capture has no data for "
                + Units.span(toPs - fromPs)
                + " from "
                + Units.instant(fromPs),
            "Whatever was sent then is missing, so the screen and later findings may be wrong.",
            "Record without a break, or export a part that has none."));
  }

  private WireCheck begin(long ps, long high, long unknown) {
    int first = lines.levels(lines.atRest(), high, unknown) | (floating & pullUps);
    leaveDataToChipIf(isReading(first));
    connector.preset((first & played) | (connector.levels() & ~played));
    WireCheck begun = atFirstSample.apply(ps);
    if (heedsAcknowledge && Adapters.isI2c(bus)) {
      gate = new AcknowledgeGate(begun.acknowledgements(), first);
    }
    wires = begun;
    return begun;
  }

  private void pullUp(WireCheck check) {
    board.timeline().runUntilRecorded(risesAt);
    undecided &= ~rising;
    drive(check, connector.levels() | rising);
    rising = 0;
  }

  private void drive(WireCheck check, int next) {
    check.unknownLevels().before(connector.levels(), next, undecided);
    // A capture cannot show who drove the data lines. During a read it is taken to be the chip.
    leaveDataToChipIf(isReading(next) || isReading(connector.levels()));
    connector.drive(played, next);
    leaveDataToChipIf(isReading(next));
  }

  private boolean isReading(int levels) {
    return Lines.isReading(levels, Lines.is8080(bus));
  }

  private void leaveDataToChipIf(boolean reading) {
    if (!behindAdapter) {
      connector.release(reading ? Lines.DB : 0);
    }
  }
}
