package dev.comseg.bench.drive.host;

/**
 * Moves bytes over one kind of bus. Each call returns when the bus could take the next. With {@code
 * more}, another byte of the same kind follows at once, so a serial bus may stay open for it.
 */
interface BusMaster {
  /**
   * Writes a byte.
   *
   * @param within the time that the byte should take at most, even against the datasheet; 0 is any
   */
  void write(boolean data, int value, boolean more, long within);

  int read(boolean data, boolean more);

  /** Returns how long a write takes to reach its first latching edge; 0 where that varies. */
  default long untilFirstLatch() {
    return 0;
  }
}
