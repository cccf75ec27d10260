package dev.comseg.examples.driver;

/** All that the driver needs of a microcontroller. On a real one, these are GPIO calls. */
public interface DisplayPins {
  void rs(boolean high);

  void rw(boolean high);

  void e(boolean high);

  /** Makes DB7..DB4 outputs, with these four bits. */
  void driveData(int nibble);

  /** Makes DB7..DB4 inputs. */
  void releaseData();

  int readData();

  void delayNanos(long nanoseconds);
}
