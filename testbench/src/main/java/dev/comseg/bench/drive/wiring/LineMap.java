package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.bus.Lines;
import java.util.List;

/** Turns samples of a {@link Wiring}'s channels into the levels of the board's {@link Lines}. */
public final class LineMap {
  private final Bus bus;
  private final List<String> roles;
  private final int[] channels;
  private final int[] lineOfBit;
  private final long firstStrobe;
  private final long secondStrobe;
  private final int wired;
  private final int pulledUp;

  public LineMap(Wiring wiring) {
    bus = wiring.bus();
    roles = List.copyOf(wiring.channels().keySet());
    channels = wiring.channels().values().stream().mapToInt(Integer::intValue).toArray();
    lineOfBit = new int[channels.length];
    for (Pin pin : Pin.values()) {
      int bit = roles.indexOf(pin == Pin.E && roles.contains(Roles.E1) ? Roles.E1 : pin.name());
      if (bit >= 0) {
        lineOfBit[bit] = Lines.of(pin);
      }
    }
    wired = lines(-1);
    pulledUp = Adapters.isI2c(bus) ? Lines.SCL | Lines.SDA : 0;
    secondStrobe = bitOf(Roles.E2);
    firstStrobe = secondStrobe == 0 ? 0 : bitOf(Roles.E1);
  }

  /** Returns the channel for each bit of a sample. */
  public int[] channels() {
    return channels.clone();
  }

  /** Returns a role's bit in a sample, or 0 if it has no channel. */
  public long bitOf(String role) {
    return roles.contains(role) ? 1L << roles.indexOf(role) : 0;
  }

  /** Whether the lines on which the chip answers reads are among the channels. */
  public boolean hasAnswers() {
    return Adapters.of(bus).isEmpty() && (bus != Bus.SPI || (wired & Lines.SDO) != 0);
  }

  /** Returns the levels before the first sample. A chip select with no channel is tied low. */
  public int atRest() {
    int tiedLow = (Lines.CSB | Lines.CS2) & ~wired;
    return Lines.idle(bus) & ~tiedLow;
  }

  /** Returns the lines of some bits of a sample. */
  public int lines(long bits) {
    int lines = 0;
    for (int bit = 0; bit < lineOfBit.length && bits != 0; bit++) {
      lines |= lineOfBit[bit] & -(int) (bits >> bit & 1);
    }
    return lines;
  }

  /** Applies a sample. A channel at x or z keeps its level, but I2C has pull-ups. */
  public int levels(int before, long high, long unknown) {
    int open = lines(unknown);
    int levels = (before & (open | ~wired)) | lines(high) | (open & pulledUp);
    if (secondStrobe == 0) {
      return levels;
    }
    // E1 and E2 become one strobe and two selects.
    int selected =
        ((high & firstStrobe) != 0 ? Lines.CSB : 0) | ((high & secondStrobe) != 0 ? Lines.CS2 : 0);
    return selected == 0
        ? levels & ~Lines.E
        : (levels | Lines.E | Lines.CSB | Lines.CS2) & ~selected;
  }
}
