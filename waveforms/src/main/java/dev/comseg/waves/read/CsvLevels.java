package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.read.CsvChannels.Tap;
import java.util.List;

/** Reads the chosen channels' levels from each row of a CSV file. */
final class CsvLevels {
  /** A stray row may undo the one before it. Many that do so show that the times were rounded. */
  private static final int MOST_LOST_PULSES = 8;

  private final Tap[] taps;
  private final Changes changes;
  private long lastTime = Long.MIN_VALUE;
  private long lastHigh;
  private long changedAtLastTime;
  private long rowsThatChange;
  private long lostPulses;

  CsvLevels(List<Tap> taps, Changes changes) {
    this.taps = taps.toArray(Tap[]::new);
    this.changes = changes;
  }

  void read(CsvRows rows, long ps) {
    long high = 0;
    long unknown = 0;
    long number = 0;
    for (int i = 0; i < taps.length; i++) {
      Tap tap = taps[i];
      CsvBus bus = tap.bus();
      if (bus == null) {
        Level level = rows.row.level(tap.column());
        if (level == null) {
          throw refusal(rows, tap, "a level is 0, 1 or X");
        }
        high |= (level == Level.HIGH ? 1L : 0) << i;
        unknown |= (level.isUnknown() ? 1L : 0) << i;
        continue;
      }
      if (i == 0 || taps[i - 1].column() != tap.column()) {
        number = bus.value(rows.row.text(tap.column()));
      }
      if (number == CsvBus.BAD) {
        throw refusal(rows, tap, "the rows above make it a bus of " + bus.width() + " bits");
      }
      high |= (number == CsvBus.UNKNOWN ? 0 : number >>> tap.place() & 1) << i;
      unknown |= (number == CsvBus.UNKNOWN ? 1L : 0) << i;
    }
    changes.set(-1L, high, unknown);
    changes.recording(unknown == 0 || !isGap(rows.row));
    countLostPulses(rows, ps, high);
  }

  /** Saleae and SignalTap write X on every channel where they have no data. */
  private boolean isGap(CsvRow row) {
    for (Tap tap : taps) {
      if (!row.text(tap.column()).chars().allMatch(c -> c == 'X' || c == 'x')) {
        return false;
      }
    }
    return true;
  }

  private void countLostPulses(CsvRows rows, long ps, long high) {
    long changed = high ^ lastHigh;
    long earlier = ps == lastTime ? changedAtLastTime : 0;
    rowsThatChange += changed == 0 ? 0 : 1;
    if ((changed & earlier) != 0
        && ++lostPulses > MOST_LOST_PULSES
        && lostPulses > rowsThatChange / 10) {
      throw rows.refusal(
          "pulse after pulse begins and ends at one time, so the times were rounded; export the"
              + " capture again, and do not save it from a spreadsheet");
    }
    changedAtLastTime = changed | earlier;
    lastTime = ps;
    lastHigh = high;
  }

  private static BadInputException refusal(CsvRows rows, Tap tap, String rule) {
    return rows.refusal(
        "the channel "
            + quote(tap.channel().name())
            + " reads "
            + quote(rows.row.text(tap.column()))
            + "; "
            + rule);
  }
}
