package dev.comseg.bench.bus;

/** Follows the traffic on an I2C bus, whoever it is for. */
public final class I2cFollower {
  /** What a change of SCL or SDA was. */
  public enum Event {
    START,
    STOP,
    CLOCK_ROSE,
    CLOCK_FELL,
    DATA_CHANGED,
    NONE
  }

  /** The clock of a byte that carries the acknowledge. */
  public static final int NINTH = 9;

  private boolean inTransaction;
  private int clocks;
  private int bytes;
  private int shifted;
  private int addressByte;

  /** Takes a change of one line, with the levels after it. */
  public Event follow(int levels, int changed) {
    boolean scl = (levels & Lines.SCL) != 0;
    boolean sda = (levels & Lines.SDA) != 0;
    if ((changed & Lines.SCL) != 0) {
      if (scl && inTransaction) {
        clock(sda);
      }
      return scl ? Event.CLOCK_ROSE : Event.CLOCK_FELL;
    }
    if ((changed & Lines.SDA) == 0) {
      return Event.NONE;
    }
    if (!scl) {
      return Event.DATA_CHANGED;
    }
    inTransaction = !sda;
    clocks = 0;
    bytes = 0;
    addressByte = 0;
    return sda ? Event.STOP : Event.START;
  }

  public boolean inTransaction() {
    return inTransaction;
  }

  /** Returns how many clocks of the present byte have risen, from 0 to {@link #NINTH}. */
  public int clocks() {
    return clocks;
  }

  /** Whether the present byte is the first after a START. */
  public boolean inAddress() {
    return bytes == 0;
  }

  /** Returns the last eight data bits. */
  public int data() {
    return shifted;
  }

  /** Returns the address of this transaction, or 0 until it is complete. */
  public int address() {
    return addressByte >> 1;
  }

  public boolean isRead() {
    return (addressByte & 1) != 0;
  }

  private void clock(boolean sda) {
    if (clocks == NINTH) {
      clocks = 0;
      bytes++;
    }
    if (++clocks < NINTH) {
      shifted = (shifted << 1 | (sda ? 1 : 0)) & 0xFF;
    }
    if (clocks == NINTH - 1 && bytes == 0) {
      addressByte = shifted;
    }
  }
}
