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
    return text().get(row - 1).stripTrailing();
  }

  /** Returns a string for each row of dots, with # for lit and . for dark. */
  List<String> dots();

  /** Whether a dot is lit, counting from 0 at the top left. */
  default boolean isLit(int x, int y) {
    return dots().get(y).charAt(x) == '#';
  }

  /** Returns the RW1067's icon row in the form of {@link #dots}; empty on an OLED. */
  String icons();

  /** Returns the frame rate in hertz, measured on the COM pins; 0 if they stand still. */
  double frameRate();

  /** Returns how strongly a lit dot shows, from 0 to 1. */
  double brightness();
}
