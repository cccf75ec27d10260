package dev.comseg.bench.board.panel;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.profile.Technology;
import dev.comseg.bench.profile.Trait;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Gathers frames from one controller's COM pins and the SEG pins of its whole chain. */
final class ScanWatcher {
  /** The icon line counts as the one after the most COM lines that a chip has. */
  static final int ICON_LINE = 32;

  private static final int WORDS_PER_CHIP = 2;

  /** More than two of the longest lines. */
  static final int STANDSTILL_CLOCKS = 3_000;

  /** The last whole frame began less than two frames ago; the third is a margin. */
  private static final int FRAMES_REMEMBERED = 3;

  private final Simulation simulation;
  private final Probe com;

  /** The levels of COM with no line selected. */
  private final long comAtRest;

  private final @Nullable Probe icon;
  private final Probe[] segs;
  private final int wordsPerLine;
  private final Runnable onFrame;

  private long selected;
  private int lastStep;
  private long lineCount;
  private long lineBegan;
  private long longestLine;

  /** The frame that is being scanned: its SEG levels, COM lines, and first line with its time. */
  private long[] growing;

  private long growingLines;
  private long firstSelected;
  private long firstLineNumber;
  private long startTime;

  /** The last whole frame. */
  private long[] whole;

  private long wholeLines;
  private long wholeFromLine = -1;
  private long period;

  ScanWatcher(Board board, List<String> chain, Runnable onFrame) {
    this(
        board.simulation(),
        board.simulation().probe(chain.get(0) + ".com"),
        board.datasheet().technology(),
        board.datasheet().has(Trait.ICON_LINE)
            ? board.simulation().probe(chain.get(0) + ".icon")
            : null,
        chain.stream().map(chip -> board.simulation().probe(chip + ".seg")).toArray(Probe[]::new),
        onFrame);
  }

  ScanWatcher(
      Simulation simulation,
      Probe com,
      Technology technology,
      @Nullable Probe icon,
      Probe[] segs,
      Runnable onFrame) {
    this.simulation = simulation;
    this.com = com;
    this.icon = icon;
    this.segs = segs;
    this.onFrame = onFrame;
    comAtRest = technology == Technology.OLED ? (1L << com.width()) - 1 : 0;
    wordsPerLine = WORDS_PER_CHIP * segs.length;
    growing = new long[(ICON_LINE + 1) * wordsPerLine];
    whole = growing.clone();

    Runnable look = this::look;
    LongSupplier memory = this::clocksRemembered;
    com.subscribeRepeating(look, memory);
    if (icon != null) {
      icon.subscribeRepeating(look, memory);
    }
    for (Probe seg : segs) {
      seg.subscribeRepeating(look, memory);
    }
  }

  /** Returns how often COM has been seen to move on. Frames that are skipped do not count. */
  long lineCount() {
    return lineCount;
  }

  /** Whether a whole frame has been scanned that began at this line or later. */
  boolean hasFrameFrom(long line) {
    return wholeFromLine >= line;
  }

  /** Takes what the pins show now as the picture, for when they stand still. */
  void freeze(boolean dark) {
    Arrays.fill(whole, 0);
    wholeLines = dark ? 0 : selectedNow();
    copySegments(wholeLines, whole);
    period = 0;
  }

  double frameRate() {
    return period == 0 ? 0 : 1e12 / (double) period;
  }

  /** Returns a 1 for each COM line that the frame drove. */
  long lines() {
    return wholeLines;
  }

  /** Whether a dot of the frame was lit; SEG lines count on along the chain. */
  boolean isLit(int line, int segment) {
    int chip = 0;
    int bit = segment;
    while (bit >= segs[chip].width()) {
      bit -= segs[chip++].width();
    }
    long word = whole[line * wordsPerLine + chip * WORDS_PER_CHIP + bit / Long.SIZE];
    return (wholeLines >> line & 1) != 0 && (word >> bit % Long.SIZE & 1) != 0;
  }

  private long clocksRemembered() {
    return FRAMES_REMEMBERED * (com.width() + 1L) * longestLine;
  }

  private void look() {
    long now = selectedNow();
    if (now != selected && now != 0) {
      nextLine(now);
    }
    selected = now;
    copySegments(now, growing);
  }

  /** CMS lets the scan run either way, so a frame ends where it jumps against its direction. */
  private void nextLine(long lines) {
    lineCount++;
    long clocks = simulation.oscillator().cycles() - simulation.skippedCycles() - lineBegan;
    if (selected != 0) {
      longestLine = Math.max(longestLine, Math.min(clocks, STANDSTILL_CLOCKS));
    }
    lineBegan += clocks;
    int step = Long.compare(lines, selected);
    boolean jumpsBack = step != lastStep && lineCount - firstLineNumber > 1;
    if (jumpsBack || selected == 0) {
      // A frame that began elsewhere was cut short by a change of mode.
      if (jumpsBack && selected != 0 && lines == firstSelected) {
        keepFrame();
      }
      growingLines = 0;
      firstSelected = lines;
      firstLineNumber = lineCount;
      startTime = simulation.now();
    }
    lastStep = step;
    growingLines |= lines;
  }

  private void keepFrame() {
    long[] spare = whole;
    whole = growing;
    growing = spare;
    wholeLines = growingLines;
    wholeFromLine = firstLineNumber;
    period = simulation.now() - startTime;
    onFrame.run();
  }

  private long selectedNow() {
    return (com.get() ^ comAtRest) | (icon == null ? 0 : icon.get() << ICON_LINE);
  }

  private void copySegments(long lines, long[] frame) {
    for (long left = lines; left != 0; left &= left - 1) {
      int at = Long.numberOfTrailingZeros(left) * wordsPerLine;
      for (Probe seg : segs) {
        frame[at++] = seg.word(0);
        frame[at++] = seg.word(1);
      }
    }
  }
}
