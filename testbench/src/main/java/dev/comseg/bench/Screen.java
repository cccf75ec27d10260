package dev.comseg.bench;

import java.util.List;

/** One whole frame, as the panel got it from the COM and SEG pins. Not for implementing. */
public interface Screen {
  /** Returns the glass that shows it. */
  Panel panel();

  /** Returns each row of characters, read back from the dots; a cell that is no glyph is ▒. */
  List<String> text();

  /** Returns a row of {@link #text}, counted from 1, without trailing blanks. */
  default String row(int row) {
    return text().get(indexOf("row", row, 1, text().size())).stripTrailing();
  }

  /** Returns a string for each row of dots, with # for lit and . for dark. */
  List<String> dots();

  /** Whether a dot is lit, counting from 0 at the top left. */
  default boolean isLit(int x, int y) {
    String line = dots().get(indexOf("dot row", y, 0, dots().size()));
    return line.charAt(indexOf("dot column", x, 0, line.length())) == '#';
  }

  /** Returns the icon row in the form of {@link #dots}; empty if the chip has none. */
  String icons();

  /** Returns the frame rate in hertz, measured on the COM pins; 0 if they stand still. */
  double frameRate();

  /** Returns how strongly a lit dot shows, from 0 to 1. */
  double brightness();

  /**
   * Returns how strongly an unlit dot shows all the same, from 0 to 1. It is above 0 on the lines
   * that an HD44780 scans while it scans fewer than its glass has, as it does after power-on.
   */
  default double haze(int x, int y) {
    return 0;
  }

  /** Whether lit dots are dark on a light ground, and not the reverse as on an OLED. */
  default boolean isLcd() {
    return !icons().isEmpty();
  }

  private static int indexOf(String what, int number, int first, int count) {
    if (number < first || number >= first + count) {
      throw new IndexOutOfBoundsException(
          "the panel has no "
              + what
              + " "
              + number
              + "; "
              + what
              + "s count from "
              + first
              + " to "
              + (first + count - 1));
    }
    return number - first;
  }
}
