package dev.comseg.bench.out.trace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What to write.
 *
 * @param globs signals beyond the default ones
 * @param from the start of the time window, in picoseconds
 */
public record TraceRequest(Path vcd, List<String> globs, long from, long to) {
  /** A pipe or a device has no folder in which a view could lie beside it. */
  public boolean hasView() {
    return !vcd.startsWith("/dev") && (!Files.exists(vcd) || Files.isRegularFile(vcd));
  }

  /** Returns the file of the view, which lies beside the waveforms. */
  public Path view() {
    String name = String.valueOf(vcd.getFileName()).replaceFirst("(?i)(\\.vcd)?(\\.gz)?$", "");
    return vcd.resolveSibling(name + ".gtkw");
  }
}
