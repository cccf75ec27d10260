package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.LevelLog.isHigh;

import java.util.Arrays;

/**
 * Which channel of an {@link LevelLog} is which pin of a parallel bus. Pins 0 to 7 are DB0..DB7.
 */
public final class Pinout {
  public static final int RS = 8;
  public static final int RW = 9;

  /** E, or the WRB of an 8080 bus. */
  public static final int STROBE = 10;

  public static final int PINS = 11;

  /** The channel of a pin that has none. */
  public static final int NONE = -1;

  private static final int MOST_STROBES = 8192;

  private final int[] channels;
  private final boolean latchesOnRise;

  private Pinout(int[] channels, boolean latchesOnRise) {
    this.channels = channels;
    this.latchesOnRise = latchesOnRise;
  }

  /** Returns a pinout that has only its strobe yet. */
  public static Pinout strobedBy(int channel, boolean latchesOnRise) {
    int[] channels = new int[PINS];
    Arrays.fill(channels, NONE);
    channels[STROBE] = channel;
    return new Pinout(channels, latchesOnRise);
  }

  /** Gives a pin a channel. A pin that had that channel gets this pin's in exchange. */
  public Pinout with(int pin, int channel) {
    int[] changed = channels.clone();
    int holder = pinOn(channel);
    if (holder != NONE) {
      changed[holder] = channels[pin];
    }
    changed[pin] = channel;
    return new Pinout(changed, latchesOnRise);
  }

  public int channel(int pin) {
    return channels[pin];
  }

  /** Returns the pin that a channel is, or {@link #NONE}. */
  public int pinOn(int channel) {
    for (int pin = 0; pin < PINS && channel != NONE; pin++) {
      if (channels[pin] == channel) {
        return pin;
      }
    }
    return NONE;
  }

  public boolean latchesOnRise() {
    return latchesOnRise;
  }

  public boolean isFourBit() {
    return channels[0] == NONE;
  }

  public int lowestPin() {
    return isFourBit() ? 4 : 0;
  }

  /** Returns the same without DB3..DB0. */
  public Pinout narrowed() {
    return with(0, NONE).with(1, NONE).with(2, NONE).with(3, NONE);
  }

  public String nameOf(int pin) {
    return switch (pin) {
      case RS -> "RS";
      case RW -> "RW";
      case STROBE -> latchesOnRise ? "WRB" : "E";
      default -> "DB" + pin;
    };
  }

  /** Returns all the writes in a recording. */
  public Strobes writesIn(LevelLog activity) {
    return writesIn(latchedIn(activity), Integer.MAX_VALUE);
  }

  public Score scoreIn(LevelLog activity) {
    return Score.of(writesIn(activity));
  }

  long[] latchedIn(LevelLog activity) {
    return activity.latchedBy(channels[STROBE], latchesOnRise, MOST_STROBES);
  }

  /** Returns the first writes among the levels that the strobe latched. */
  Strobes writesIn(long[] latched, int most) {
    int[] writes = new int[Math.min(most, latched.length)];
    int count = 0;
    int lowest = lowestPin();
    for (int i = 0; i < latched.length && count < writes.length; i++) {
      if (channels[RW] == NONE || !isHigh(latched[i], channels[RW])) {
        int levels = 0;
        for (int pin = lowest; pin <= RS; pin++) {
          levels |= (int) (latched[i] >> channels[pin] & 1) << pin;
        }
        writes[count++] = levels;
      }
    }
    return new Strobes(Arrays.copyOf(writes, count), isFourBit());
  }
}
