package dev.comseg.bench.profile;

/**
 * Judges the bytes that one controller is sent. Every byte goes to a dozen checks, and HotSpot
 * calls through a class faster than through an interface.
 */
public abstract class Check {
  /** The chip has just acted on a transfer, or refused it. */
  public void accept(Transfer transfer) {}

  /** The reset pin has moved. */
  public void reset() {}

  /** What came so far only prepared a capture, and is not to be judged. */
  public void forget() {}

  /** Reports what is wrong if the run ends here. The run may go on, so this changes nothing. */
  public void atEnd(Reporter last) {}
}
