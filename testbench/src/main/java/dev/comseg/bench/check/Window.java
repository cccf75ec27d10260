package dev.comseg.bench.check;

import dev.comseg.bench.Panel;
import dev.comseg.bench.profile.DotMap;
import dev.comseg.bench.profile.TextLayout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The addresses of one controller that a panel shows, row by row. */
final class Window {
  /** Cells side by side on the glass that follow each other in the RAM too. Rows count from 1. */
  record Stretch(int row, int start) {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final BitSet shown = new BitSet(TextLayout.ADDRESSES);
  private int lines;

  Window(Panel panel, DotMap dots, int controller, TextLayout layout) {
    int columns = panel.isGraphic() ? panel.columns() / DotMap.CELL_WIDTH : panel.columns();
    int rows = panel.isGraphic() ? panel.rows() / DotMap.CELL_HEIGHT : panel.rows();
    for (int row = 0; row < rows; row++) {
      int next = -1;
      for (int column = 0; column < columns; column++) {
        DotMap.Dot dot = dots.at(column * DotMap.CELL_WIDTH, row * DotMap.CELL_HEIGHT);
        int line = dot.com() / DotMap.CELL_HEIGHT;
        lines = Math.max(lines, line + 1);
        if (dot.controller() == controller && line < layout.lines()) {
          int address = layout.addressAt(line, dot.seg() / DotMap.CELL_WIDTH);
          shown.set(address);
          if (address != next) {
            stretches.add(new Stretch(row + 1, address));
          }
          next = address + 1;
        }
      }
    }
  }

  /** Returns how many lines of characters the glass is wired to. */
  int lines() {
    return lines;
  }

  boolean shows(int address) {
    return shown.get(address);
  }

  boolean showsAll(BitSet addresses) {
    return addresses.stream().allMatch(shown::get);
  }

  /** Takes the addresses that it shows out of a set. */
  void removeFrom(BitSet addresses) {
    addresses.andNot(shown);
  }

  List<Stretch> stretches() {
    return stretches;
  }

  List<Integer> starts() {
    return stretches.stream().map(Stretch::start).toList();
  }
}
