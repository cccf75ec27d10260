package dev.comseg.sim;

/** A listener that has been added, or a demand that has been made, and the means to end it. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
  /**
   * Ends it: a listener is not called again, and soon costs nothing. Any listener may do this, and
   * doing it twice is harmless.
   */
  @Override
  void close();
}
