package dev.comseg.bench.profile;

/** Judges the bytes that one controller is sent. */
public interface Check {
  /** The chip has just acted on a transfer, or refused it. */
  default void accept(Transfer transfer) {}

  /** The reset pin has moved. */
  default void reset() {}

  /** What came so far only prepared a capture, and is not to be judged. */
  default void forget() {}

  /** Reports what is wrong if the run ends here. The run may go on, so this changes nothing. */
  default void atEnd(Reporter last) {}
}
