package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Prose;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.font.FontTable;
import org.jspecify.annotations.Nullable;

/**
 * Notices text that went into the character patterns, because nothing led the address counter back
 * to the DDRAM. A row of a pattern has five bits, so it is below 20, where text begins.
 */
final class StrayTextCheck extends Check {
  private static final int PATTERN_ROWS = 8;
  private static final int LONGEST_KEPT = 48;

  /** The bytes since the last address was set, from the first that is no row of dots. */
  private final StringBuilder tail = new StringBuilder();

  private int rowsBefore;
  private boolean rowsAreWide;
  private @Nullable Transfer first;
  private boolean addressWasRefused;

  private @Nullable Fault found;
  private long foundAt;

  @Override
  public void accept(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.DATA
        && !transfer.refused()
        && (transfer.ram() == Transfer.Ram.CGRAM || transfer.ram() == Transfer.Ram.SEGRAM)) {
      if (tail.isEmpty() && !Prose.isPrintable(transfer.value())) {
        rowsBefore++;
        rowsAreWide |= transfer.value() >= ' ';
      } else if (tail.length() < LONGEST_KEPT) {
        first = tail.isEmpty() ? transfer : first;
        tail.append((char) transfer.value());
      }
    } else if (transfer.effect().setsAddress()) {
      if (transfer.refused()) {
        addressWasRefused |= tail.isEmpty();
      } else {
        reset();
      }
    }
  }

  @Override
  public void reset() {
    if (found == null && first != null && isText()) {
      found = fault(first);
      foundAt = first.time();
    }
    tail.setLength(0);
    rowsBefore = 0;
    rowsAreWide = false;
    first = null;
    addressWasRefused = false;
  }

  @Override
  public void forget() {
    reset();
    found = null;
  }

  @Override
  public void atEnd(Reporter last) {
    if (found != null) {
      last.reportAt(foundAt, found);
    } else if (first != null && isText()) {
      last.reportAt(first.time(), fault(first));
    }
  }

  private boolean isText() {
    // Some firmware sets the three spare bits of every row, to keep its patterns in strings.
    boolean padded =
        isWholePatterns(tail.length())
            && tail.chars().map(code -> code >> 5).distinct().count() == 1;
    if (padded) {
      return rowsBefore > 0 && Prose.reads(tail);
    }
    long printable = tail.chars().filter(Prose::isPrintable).count();
    boolean afterPatterns =
        !rowsAreWide
            && isWholePatterns(rowsBefore)
            && rowsBefore + tail.length() != roundedUp(rowsBefore);
    return Prose.reads(tail) || (afterPatterns && 4 * printable >= 3L * tail.length());
  }

  private static int roundedUp(int rows) {
    return (rows + PATTERN_ROWS - 1) / PATTERN_ROWS * PATTERN_ROWS;
  }

  /** The last row is the cursor's, and is often left out. */
  private static boolean isWholePatterns(int rows) {
    return rows > 0 && (rows % PATTERN_ROWS == 0 || rows % PATTERN_ROWS == PATTERN_ROWS - 1);
  }

  private String asText(FontTable table) {
    StringBuilder text = new StringBuilder();
    tail.chars().forEach(code -> text.appendCodePoint(table.characterAt(code).orElse('▒')));
    return text.toString();
  }

  private Fault fault(Transfer start) {
    Fault fault =
        Fault.warning(
            Rule.TEXT_IN_CGRAM,
            "",
            "Bytes that read "
                + Prose.quote(asText(start.fontTable()))
                + " went to "
                + start.ram()
                + " "
                + Units.hex(start.address())
                + ", and were likely meant as text",
            "They overwrite patterns, and are not shown as characters.",
            "After writing a pattern, set a DDRAM address, such as 80; on an Arduino, call setCursor after createChar.");
    return addressWasRefused ? fault.with(Impact.FOLLOWS_REFUSAL) : fault;
  }
}
