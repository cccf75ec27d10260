package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Time;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.text.Units;
import dev.comseg.sim.Probe;
import java.util.List;

/**
 * Notices when firmware and chip disagree on where a byte begins. Nothing on a 4-bit bus marks the
 * first nibble, so after one stray strobe every byte is made of two wrong halves.
 */
final class NibbleCheck extends Connector.Watcher {
  /** Longer than the pauses in any start-up sequence, and shorter than a restart. */
  private static final long RESTART = Time.ms(20);

  /** How many times slower than its last byte firmware must be, for a pause to stand out. */
  private static final int STANDS_OUT = 4;

  /** Out of step, so many bytes in a row seldom begin as ASCII does. */
  private static final int TELLING_BYTES = 6;

  /** How the 4-bit start-ups begin. */
  private static final List<String> START_UPS = List.of("333", "332", "38", "228", "220", "0000");

  private static final String OUT_OF_STEP =
      "From there on the chip pairs the nibbles wrongly, and takes other bytes than were sent.";

  private static final Fault HALF_A_BYTE =
      Fault.warning(
              Rule.PARTIAL_TRANSFER,
              "end",
              "The run ends between the two nibbles of a byte",
              "Unless it was simply cut short, a strobe is missing or one too many.",
              "Look in --log for the first byte that the firmware did not mean.")
          .with(Impact.RISKS);

  private static final Fault CUT_SHORT =
      Fault.note(
          Rule.PARTIAL_TRANSFER,
          "end",
          "The capture ends between the two nibbles of a byte, before the second was due",
          "The screen may be half written.",
          "Record for longer to see the rest.");

  private final Board board;
  private final Controller chip;
  private final Findings findings;
  private final boolean i8080;
  private final boolean fourWires;

  private final Probe lowHalf;

  private long firstHalfTime;
  private boolean firstHalfWasData;
  private boolean firstHalfWasRead;
  private boolean outOfStep;

  /** The time between the halves of the last byte, which tells how slow the firmware is. */
  private long usualPause;

  private int asciiInARow = TELLING_BYTES;
  private boolean cutShort;

  /** A pause that may have been a restart, when it ended, and the instruction nibbles since. */
  private long suspectPause;

  private long suspectTime;
  private String sinceSuspect = "";

  NibbleCheck(Board board, Controller chip, Findings findings) {
    this.board = board;
    this.chip = chip;
    this.findings = findings;
    i8080 = Lines.is8080(board.setup().bus());
    fourWires = Lines.isFourBit(board.setup().bus());

    lowHalf = chip.bus().midByte();
  }

  @Override
  public int heededBefore() {
    return Connector.LATCHING;
  }

  @Override
  public int heededAfter() {
    return Connector.NOTHING;
  }

  @Override
  public void restart(int levels) {
    firstHalfTime = findings.now();
  }

  @Override
  public void before(int levels, int changing) {
    if (!chip.isSelectedBy(levels) || board.isInReset()) {
      return;
    }
    boolean data = (levels & Lines.RS) != 0;
    boolean read = Lines.isReading(levels, i8080);
    if (chip.isEightBit()) {
      if (fourWires && data && !read && firstHalfWasData && !firstHalfWasRead) {
        wrongWidth();
      }
    } else if (lowHalf.isHigh()) {
      judgePair(data, read);
    } else if (data && !read) {
      int half = (levels & Lines.DB_HIGH) >> 4;
      asciiInARow = half >= 2 && half <= 7 ? Math.min(asciiInARow + 1, TELLING_BYTES) : 0;
    }
    if (suspectPause != 0) {
      awaitStartUp(data || read, levels);
    }
    firstHalfTime = findings.now();
    firstHalfWasData = data;
    firstHalfWasRead = read;
  }

  /** An analyser stops when its memory is full, perhaps before a second nibble is due. */
  void endCapture() {
    cutShort = findings.now() - firstHalfTime <= 2 * usualPause && asciiInARow == TELLING_BYTES;
  }

  void atEnd(Findings last) {
    if (lowHalf.isHigh() && !chip.isEightBit() && !outOfStep) {
      last.reportAt(firstHalfTime, cutShort ? CUT_SHORT : HALF_A_BYTE);
    }
  }

  private void judgePair(boolean data, boolean read) {
    long pause = findings.now() - firstHalfTime;
    boolean mixed = data != firstHalfWasData || read != firstHalfWasRead;
    boolean standsOut = pause >= RESTART && pause > STANDS_OUT * usualPause;
    usualPause = pause;
    if (mixed) {
      lostStep(findings.now(), explain(data, read, standsOut ? pause : 0));
    } else if (standsOut) {
      suspectPause = pause;
      suspectTime = findings.now();
      sinceSuspect = "";
    }
  }

  /** A host may be slow or be interrupted. Only a start-up after the pause shows a restart. */
  private void awaitStartUp(boolean other, int levels) {
    sinceSuspect += other ? "-" : Integer.toHexString((levels & Lines.DB_HIGH) >> 4);
    if (START_UPS.contains(sinceSuspect)) {
      lostStep(suspectTime, explain(false, false, suspectPause));
      suspectPause = 0;
    } else if (START_UPS.stream().noneMatch(start -> start.startsWith(sinceSuspect))) {
      suspectPause = 0;
    }
  }

  private void lostStep(long time, Explanation words) {
    outOfStep = true;
    findings.reportAt(time, Fault.warning(Rule.PARTIAL_TRANSFER, "pair", () -> words));
    findings.announce(Rule.PARTIAL_TRANSFER, Severity.WARNING);
  }

  private Explanation explain(boolean data, boolean read, long pause) {
    String resynchronise = board.profile().resynchronising();
    if (!fourWires) {
      return new Explanation(
          "Function Set chose 4 bits, but the bus has 8",
          "The chip joins the upper halves of two bytes.",
          "Set DB4 of Function Set, as in 38.");
    }
    if (pause >= RESTART) {
      return new Explanation(
          "The second nibble of a byte came "
              + Units.span(pause)
              + " after the first, as if the firmware had restarted between them",
          OUT_OF_STEP,
          resynchronise);
    }
    String halves =
        "The nibble phase is lost: one byte was half "
            + name(firstHalfWasData, firstHalfWasRead)
            + " and half "
            + name(data, read);
    return new Explanation(
        halves,
        OUT_OF_STEP
            + (read && !data ? " A busy poll then reads AC3 as the flag, and may never end." : ""),
        firstHalfWasRead ? "Give every read two strobes, a busy poll too." : resynchronise);
  }

  private void wrongWidth() {
    findings.report(
        Fault.warning(
            Rule.PARTIAL_TRANSFER,
            "width",
            "Data came over DB7..DB4 while the chip was in its 8-bit mode",
            "Each nibble became a character of its own.",
            "Begin with the single nibble 2. If the capture starts after the initialisation, give that with --before."));
  }

  private static String name(boolean data, boolean read) {
    return read ? (data ? "a RAM read" : "a status read") : (data ? "data" : "an instruction");
  }
}
