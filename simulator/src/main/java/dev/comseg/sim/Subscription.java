package dev.comseg.sim;

/** A listener that has been added, and the means to remove it. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
  /**
   * Removes the listener: it is not called again, and soon costs nothing. Any listener may do this,
   * and doing it twice is harmless.
   */
  @Override
  void close();
}
