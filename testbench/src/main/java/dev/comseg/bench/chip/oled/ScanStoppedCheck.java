package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Time;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.sim.Probe;
import java.util.List;

/**
 * Warns when the oscillator stops with a row lit. A dot is driven hard because it gets only its
 * share of each frame; with the scan standing still, one row gets all of it.
 */
final class ScanStoppedCheck extends Check {
  /** Assumed: no longer than a slow frame, a pause does no harm. */
  private static final long HARMLESS = Time.ms(20);

  private static final long NEVER = -1;

  private final Site site;
  private final Controller chip;
  private final Reporter findings;
  private final Probe com;
  private final List<Probe> segs;

  private long lastTransfer;

  /** When it stopped: in the script's or capture's time, and in the simulation's. */
  private long stoppedAt = NEVER;

  private long stoppedSince;
  private int litRow;

  ScanStoppedCheck(Site site, Controller chip, Reporter findings) {
    this.site = site;
    this.chip = chip;
    this.findings = findings;
    com = site.probe("com");
    segs = site.chain().stream().map(name -> site.simulation().probe(name + ".seg")).toList();
  }

  @Override
  public void accept(Transfer transfer) {
    lastTransfer = transfer.time();
    look();
  }

  @Override
  public void reset() {
    look();
  }

  @Override
  public void atEnd(Reporter last) {
    if (burns()) {
      last.reportAt(stoppedAt == NEVER ? lastTransfer : stoppedAt, fault(selectedRow()));
    }
  }

  private void look() {
    long now = site.simulation().now();
    boolean burns = burns();
    if (burns && stoppedAt == NEVER) {
      stoppedAt = lastTransfer;
      stoppedSince = now;
      litRow = selectedRow();
    } else if (!burns && stoppedAt != NEVER) {
      if (now - stoppedSince > HARMLESS) {
        findings.reportAt(stoppedAt, fault(litRow));
      }
      stoppedAt = NEVER;
    }
  }

  /**
   * That Display Off waits for the next line is our assumption, so it is not held against users.
   */
  private boolean burns() {
    return !site.oscillator().isRunning()
        && chip.isDisplayOn()
        && chip.power().isOn()
        && selectedRow() <= com.width()
        && segs.stream().anyMatch(seg -> seg.value().signum() != 0);
  }

  /** The selected COM line is the one at 0. They count from 1. */
  private int selectedRow() {
    return Long.numberOfTrailingZeros(~com.get()) + 1;
  }

  private static Fault fault(int row) {
    return Fault.warning(
        Rule.SCAN_STOPPED,
        "",
        "The oscillator stopped with dots lit on COM" + row,
        "For as long as V16 lasts, they get the current of a whole frame, which burns an OLED.",
        "Send 08, and wait a frame, before 11.");
  }
}
