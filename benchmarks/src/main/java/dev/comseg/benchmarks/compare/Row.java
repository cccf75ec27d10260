package dev.comseg.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One line of the comparison. */
interface Row {
  /** What the user has asked for, and the root of the checkout. */
  record Settings(Path root, boolean quick, Path capture, List<Path> verilators) {
    Path builds() {
      return root.resolve("benchmarks/target/verilator");
    }

    String launcher() {
      return root.resolve("comseg").toString();
    }
  }

  /**
   * What was measured.
   *
   * @param ratio the peer's time over ours
   */
  record Result(String ours, String peer, Samples ratio, String remark) {}

  String name();

  /** Measures, with an empty folder to work in. */
  Result measure(Settings settings, Path folder) throws IOException;
}
