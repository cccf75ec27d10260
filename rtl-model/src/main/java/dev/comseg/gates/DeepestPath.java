package dev.comseg.gates;

/**
 * A way through logic, in which every gate and every read of a memory is one step. Its ends are
 * named as {@code top.sum[3]}.
 */
public record DeepestPath(int depth, String from, String to) {
  static final DeepestPath NONE = new DeepestPath(0, "", "");

  /** Of two equally deep paths, this one stays. */
  DeepestPath orDeeper(DeepestPath other) {
    return other.depth > depth ? other : this;
  }
}
