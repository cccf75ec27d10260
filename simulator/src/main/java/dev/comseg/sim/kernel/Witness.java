package dev.comseg.sim.kernel;

/** Hears of changes in the order in which they happen, which listeners that set inputs hide. */
public interface Witness {
  /** Called when a signal that has a listener may have changed, before any listener runs. */
  void settled();

  /** Called when an input has been given the level that it had all along. */
  void preset();
}
