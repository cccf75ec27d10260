package dev.comseg.bench.trace;

import java.nio.file.Path;
import java.util.List;

/**
 * What to write.
 *
 * @param globs signals beyond the default ones
 * @param from the start of the time window, in picoseconds
 */
public record TraceRequest(Path vcd, List<String> globs, long from, long to) {
  /** Returns the file of the view, which lies beside the waveforms. */
  public Path view() {
    String name = String.valueOf(vcd.getFileName()).replaceFirst("(?i)(\\.vcd)?(\\.gz)?$", "");
    return vcd.resolveSibling(name + ".gtkw");
  }
}
