package dev.comseg.avr.peripheral;

/** What is wired to the pins. Times are picoseconds since the processor first left reset. */
public interface Externals {
  /** Pins with nothing on them. */
  Externals NONE = new Externals() {};

  /**
   * Tells of a change in what the processor does to its pins.
   *
   * @param driven the outputs
   * @param high the outputs at 1, and the inputs with their pull-up on
   */
  default void drive(long time, int driven, int high) {}

  /**
   * Returns the level of every pin. The time may be up to two cycles before the last one given.
   *
   * @param own the levels that the pins would have by themselves
   */
  default int sense(long time, int own) {
    return own;
  }

  /** Tells that an instruction reads some pins. */
  default void read(long time, int pins) {}

  /** Returns the volts on a channel of the ADC, given those that it would have by itself. */
  default double volts(int channel, double own) {
    return own;
  }

  /** Tells of a byte that the UART has begun to send. */
  default void transmit(int data) {}
}
