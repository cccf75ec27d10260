package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.stream.Stream;

/** A running ST7066U. */
final class St7066uController extends FamilyController {
  private final Probe wasEightBit;

  St7066uController(Site site) {
    super(site);
    wasEightBit = site.probe("data_length.was_eight_bit");
  }

  @Override
  public long pauseBeforeStatus() {
    return PollingCheck.PAUSE;
  }

  /** Sitronix's 4-bit start-up loses the nibble after the one that clears DL, and must. */
  @Override
  public boolean expectsToRefuse(Transfer transfer) {
    return transfer.kind() == Transfer.Kind.INSTRUCTION && isNarrowing();
  }

  /** A 2 there is not Sitronix's N F x x, but another start-up that is in too much of a hurry. */
  @Override
  public boolean mustLoseStrobe() {
    return isNarrowing() && !bus().isData().isHigh() && bus().data().get() >> 4 != 2;
  }

  private boolean isNarrowing() {
    return Lines.isFourBit(site.spec().bus()) && wasEightBit.isHigh() && !isEightBit();
  }

  @Override
  public List<Probe> otherModes() {
    return Stream.concat(super.otherModes().stream(), Stream.of(wasEightBit)).toList();
  }

  @Override
  public List<Check> checks(Reporter findings) {
    return withCommonChecks(findings, new PollingCheck(site, findings));
  }
}
