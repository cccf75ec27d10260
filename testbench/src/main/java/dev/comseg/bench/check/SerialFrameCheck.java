package dev.comseg.bench.check;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Rule;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.text.Units;
import dev.comseg.sim.Probe;

/** Notices bits that a rising CSB throws away, and recognises a frame padded at the wrong end. */
final class SerialFrameCheck extends Connector.Watcher {
  private static final int PADDED_FRAME = 16;
  private static final int PADDING = 6;
  private static final int ALL_PADDING = (1 << PADDING) - 1;

  private final Controller chip;
  private final Findings findings;
  private final boolean tenBitFrames;
  private final Probe lastBit;
  private long clocks;
  private int sinceWholeByte;
  private int bits;

  SerialFrameCheck(Board board, Controller chip, Findings findings) {
    this.chip = chip;
    this.findings = findings;
    tenBitFrames = board.setup().bus() == Bus.SPI;
    lastBit = chip.bus().midByte();
  }

  @Override
  public void before(int levels, int changing) {
    if (!chip.isSelectedBy(levels)) {
      return;
    }
    if ((changing & ~levels & Lines.SCL) != 0) {
      clocks++;
      sinceWholeByte = lastBit.isHigh() ? 0 : sinceWholeByte + 1;
      bits = bits << 1 | ((levels & Lines.SDI) != 0 ? 1 : 0);
    } else if (!chip.isSelectedBy(levels ^ changing)) {
      if (isPaddedFirst()) {
        findings.report(
            Fault.warning(
                Rule.PARTIAL_TRANSFER,
                "padding",
                "A 10-bit frame came as 16 bits, with the 6 bits of padding first",
                "The chip takes the padding for RS, R/W and D7..D4, and drops the real D5..D0.",
                "Shift the frame left by 6, so that the padding comes last."));
      } else if (sinceWholeByte > 0) {
        findings.report(leftover());
      }
      clocks = 0;
      sinceWholeByte = 0;
    }
  }

  private boolean isPaddedFirst() {
    return tenBitFrames
        && clocks == PADDED_FRAME
        && isPadding(bits >> (PADDED_FRAME - PADDING))
        && !isPadding(bits);
  }

  private Fault leftover() {
    return Fault.warning(
            Rule.PARTIAL_TRANSFER,
            "leftover",
            "CSB rose after "
                + Units.count(clocks, "clock")
                + ", with "
                + Units.count(sinceWholeByte, "bit")
                + " left over",
            "The chip drops them. That is harmless if they are padding at the end.",
            tenBitFrames ? "A frame is RS, R/W, D7..D0, in that order." : "Send whole bytes.")
        .with(Impact.RISKS);
  }

  private static boolean isPadding(int bits) {
    return (bits & ALL_PADDING) == 0 || (bits & ALL_PADDING) == ALL_PADDING;
  }
}
