package dev.comseg.bench.run;

/** Follows the run whose screen is reported, and makes something of it, such as a file. */
public interface Recorder {
  /** The run is at its origin. */
  default void start(Rig rig) {}

  /** The last frame has been scanned. */
  default void finish(Report report) {}

  /** The input was refused on the way, so nothing is to be left behind. */
  default void abandon() {}
}
