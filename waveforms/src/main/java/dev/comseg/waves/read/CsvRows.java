package dev.comseg.waves.read;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.TextScanner;
import java.util.function.DoubleConsumer;

/** Steps through the rows of samples, past empty rows and comments, and checks their width. */
final class CsvRows implements AutoCloseable {
  /** How many rows decide what the columns hold and what the sample period is. */
  static final int LOOK_AHEAD = 4096;

  final CsvRow row;

  private final TextScanner in;
  private final CsvPreamble preamble;
  private int columns;

  CsvRows(CaptureFile file, CsvPreamble preamble, DoubleConsumer progress) {
    this.preamble = preamble;
    in = file.text(progress);
    row = new CsvRow(preamble.separator);
    columns = preamble.header.size();
  }

  boolean next() {
    while (in.nextLine()) {
      if (in.lineNumber() >= preamble.firstSampleLine && row.split(in).filledCells() > 0) {
        if (columns == 0) {
          columns = row.filledCells();
        }
        // A row as wide as the others is no comment, though it may start with #DIV/0!.
        if (!mayBeComment() || !row.isComment() || (columns > 1 && row.filledCells() == columns)) {
          checkWidth();
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the header's width, or that of the first row if there is no header. */
  int columns() {
    return columns;
  }

  BadInputException refusal(String text) {
    return in.refusal(text);
  }

  @Override
  public void close() {
    in.close();
  }

  /** A quick look that nearly every row of samples fails. */
  private boolean mayBeComment() {
    byte first = in.bytes()[in.start()];
    return first == ';' || first == '#' || first == '`' || first == ' ';
  }

  private void checkWidth() {
    if (row.filledCells() > CaptureLimits.COLUMNS || columns > CaptureLimits.COLUMNS) {
      throw refusal("the row passes the limit of 1,024 columns; export only the display's pins");
    }
    if (row.cells() < columns) {
      throw refusal(width(row.cells()) + "; complete the row, or delete it if it was cut off");
    }
    if (row.filledCells() > columns) {
      throw refusal(
          width(row.filledCells())
              + "; name every column, and with decimal commas put semicolons between the cells");
    }
  }

  private String width(int cells) {
    return "the row has " + cells + (cells == 1 ? " cell" : " cells") + ", not " + columns;
  }
}
