package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.Time;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;

/** Sitronix wants 80 us from a write to the first status read, and E pulsed for each read. */
final class PollingCheck extends Check {
  static final long PAUSE = Time.us(80);
  private static final long NEVER = -PAUSE;
  private static final String AS_HITACHI = "The model answers as an HD44780 does.";

  private static final Fault TOO_SOON =
      Fault.unspecified(
          "early poll",
          "The busy flag was read within 80 us of a write, which Sitronix asks firmware not to do",
          AS_HITACHI,
          "Wait 80 us before the first status read.");

  private static final Fault HELD =
      Fault.unspecified(
          "held poll",
          "E stayed high until the busy flag fell; Sitronix asks for a pulse for each status read",
          AS_HITACHI,
          "Lower E between status reads.");

  private final Simulation simulation;
  private final Probe busy;
  private final Reporter findings;

  /** In the board's time, since a transfer does not tell when its strobe began. */
  private long written = NEVER;

  private long readBegan;
  private boolean beganBusy;

  PollingCheck(Site site, Reporter findings) {
    this.findings = findings;
    simulation = site.simulation();
    busy = site.probe("busy");
    Probe reading = site.probe("bus.reading");
    Probe lowHalf = site.probe("bus.parallel.low_half");
    reading.onChange(
        () -> {
          if (reading.isHigh() && !lowHalf.isHigh()) {
            readBegan = simulation.now();
            beganBusy = busy.isHigh();
          }
        });
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.isWrite()) {
      written = simulation.now();
    } else if (transfer.kind() == Transfer.Kind.STATUS) {
      if (readBegan - written < PAUSE) {
        findings.report(TOO_SOON);
      }
      // The flag may fall within any strobe; one this long has waited for it.
      if (beganBusy && !busy.isHigh() && transfer.value() < 0x80 && isLong()) {
        findings.report(HELD);
      }
    }
  }

  private boolean isLong() {
    return simulation.now() - readBegan > PAUSE;
  }
}
