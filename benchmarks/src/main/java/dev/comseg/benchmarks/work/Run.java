package dev.comseg.benchmarks.work;

/** A workload that has been prepared, and goes on a round at a time. */
public interface Run extends AutoCloseable {
  void round();

  /** Returns the {@link PinChecksum} since power-on. */
  long checksum();

  @Override
  default void close() {}
}
