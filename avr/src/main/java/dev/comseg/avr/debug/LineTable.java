package dev.comseg.avr.debug;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The source line of each stretch of code. */
final class LineTable {
  record Line(String path, int number) {
    static final Line UNKNOWN = new Line("", 0);
  }

  private final NavigableMap<Long, Line> starts = new TreeMap<>();
  final Set<String> paths = new TreeSet<>();

  /**
   * Code from this address on is of this line. Of several lines at one address, the last counts.
   */
  void begin(long address, String path, int number) {
    paths.add(path);
    starts.put(address, new Line(path, number));
  }

  void end(long address) {
    starts.putIfAbsent(address, Line.UNKNOWN);
  }

  Line at(long address) {
    Map.Entry<Long, Line> entry = starts.floorEntry(address);
    return entry == null ? Line.UNKNOWN : entry.getValue();
  }

  /** Returns the lines that begin in a range of addresses, the last one first. */
  Iterable<Line> backwards(long from, long to) {
    return starts.subMap(from, true, to, true).descendingMap().values();
  }

  /** Joins a folder and a file, unless the file's name is absolute on Unix or Windows. */
  static String resolve(String folder, String file) {
    boolean absolute = file.startsWith("/") || file.startsWith("\\") || file.indexOf(':') == 1;
    return absolute || folder.isEmpty() ? file : folder + (folder.endsWith("/") ? "" : "/") + file;
  }
}
