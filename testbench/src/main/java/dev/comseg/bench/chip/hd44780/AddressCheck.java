package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;
import dev.comseg.sim.Probe;
import org.jspecify.annotations.Nullable;

/**
 * Warns where firmware relies on an address, or on a data register, that the datasheet leaves open.
 * Getting there is harmless; using it is not.
 */
final class AddressCheck extends Check {
  private static final Fault STALE =
      Fault.unspecified(
          "stale read",
          "The RAM was read with no address set since power-on, Clear Display, Return Home or a"
              + " cursor shift in CGRAM",
          "The model gives what the data register held before.",
          "Set the address first.");

  private static final Fault CURSOR_IN_CGRAM =
      Fault.unspecified(
          "cursor in cgram",
          "The cursor is on while the address counter points into CGRAM",
          "The model draws it at the DDRAM cell of the same number.",
          "Set a DDRAM address after writing the patterns.");

  private static final Fault CGRAM_WRAP =
      Fault.unspecified(
          "cgram wrap",
          "The CGRAM was used after the address counter had run off its end",
          "The model wraps it in six bits.",
          "Set an address after the 64th byte.");

  private final Reporter findings;
  private final Probe ac;
  private final Probe inCgram;
  private final Probe twoLines;
  private final Probe displayOn;
  private final Probe cursorOn;
  private final Probe blinkOn;

  /** What is doubtful about AC, until it is set again. */
  private @Nullable Fault doubt;

  private boolean stale = true;
  private long last;

  AddressCheck(Site site, Reporter findings) {
    this.findings = findings;
    ac = site.probe("address.ac");
    inCgram = site.probe("address.in_cgram");
    twoLines = site.probe("decoder.two_lines");
    displayOn = site.probe("decoder.display_on");
    cursorOn = site.probe("decoder.cursor_on");
    blinkOn = site.probe("decoder.blink_on");
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.refused() || transfer.kind() == Transfer.Kind.STATUS) {
      return;
    }
    last = transfer.time();
    if (transfer.usedRam()) {
      ramUsed(transfer);
      return;
    }
    switch (transfer.effect()) {
      case CLEAR, HOME -> {
        doubt = null;
        stale = true;
      }
      case CGRAM_ADDRESS, DDRAM_ADDRESS -> {
        int given = transfer.value() & (inCgram.isHigh() ? 0x3F : 0x7F);
        doubt = given == ac.get() ? null : onNoLine(given, (int) ac.get());
        stale = false;
      }
      case CURSOR_SHIFT -> {
        stepped(transfer);
        stale = inCgram.isHigh();
      }
      default -> {}
    }
  }

  @Override
  public void atEnd(Reporter end) {
    if (inCgram.isHigh() && displayOn.isHigh() && (cursorOn.isHigh() || blinkOn.isHigh())) {
      end.reportAt(last, CURSOR_IN_CGRAM);
    }
  }

  private void ramUsed(Transfer transfer) {
    if (doubt != null) {
      findings.report(doubt);
      doubt = null;
    }
    if (stale && transfer.kind() == Transfer.Kind.READ) {
      findings.report(STALE);
    }
    stale = false;
    stepped(transfer);
  }

  /** Of the jumps that AC makes, the datasheet gives only that from 27 to 40 on two lines. */
  private void stepped(Transfer transfer) {
    int from = transfer.address();
    int to = (int) ac.get();
    if (Math.abs(to - from) == 1) {
      return;
    }
    if (inCgram.isHigh()) {
      doubt = CGRAM_WRAP;
    } else if (twoLines.isHigh() && !(from == 0x27 && to == 0x40)) {
      doubt =
          Fault.unspecified(
              "wrap",
              "The DDRAM was used after the address counter had run off a line at "
                  + Units.hex(from),
              "The model goes on at " + Units.hex(to) + ".",
              "Set the address at the start of each line.");
    }
  }

  private Fault onNoLine(int given, int taken) {
    return Fault.unspecified(
        "address",
        "The DDRAM was used at address " + Units.hex(given) + ", which is on no line",
        "The model takes it for " + Units.hex(taken) + ".",
        twoLines.isHigh()
            ? "The two lines are at 00 and 40 (hexadecimal), with 40 cells each."
            : "One line runs from 00 to 4F. For two, set N in Function Set.");
  }
}
