package dev.comseg.bench.profile;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the DDRAM lies on the lines of characters that a chip scans.
 *
 * @param starts the first address of each line
 * @param cells in each line, which is a ring
 * @param shifts how far each line is shifted to the left
 */
public record TextLayout(List<Integer> starts, int cells, List<Integer> shifts) {
  public static final int ADDRESSES = 128;

  /** Returns so many lines, spread evenly over the addresses and not shifted. */
  public static TextLayout of(int lines, int cells) {
    return new TextLayout(
        IntStream.range(0, lines).mapToObj(line -> line * ADDRESSES / lines).toList(),
        cells,
        Collections.nCopies(lines, 0));
  }

  public int lines() {
    return starts.size();
  }

  public TextLayout shiftedBy(IntUnaryOperator ofLine) {
    return new TextLayout(starts, cells, IntStream.range(0, lines()).map(ofLine).boxed().toList());
  }

  /** Returns the address that a column of a line shows. */
  public int addressAt(int line, int column) {
    return starts.get(line) + (column + shifts.get(line)) % cells;
  }
}
