package dev.comseg.avr.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Knows which interrupts have both their flag and their enable bit set. The lowest goes first. */
public final class Interrupts {
  /** With the reset, which is vector 0. */
  public static final int VECTORS = 26;

  /** One bit of a register. */
  public record Bit(IoRegister register, int mask) {
    boolean isSet() {
      return register.has(mask);
    }
  }

  private record Source(Bit flag, Bit enable, Runnable onEntry) {}

  private final @Nullable Source[] sources = new Source[VECTORS];
  private final Clock clock;
  private int requested;
  private int heard = -1;

  public Interrupts(Clock clock) {
    this.clock = clock;
  }

  /** Adds an interrupt whose flag is cleared as its handler is entered. */
  public void add(int vector, Bit flag, Bit enable) {
    add(vector, flag, enable, () -> flag.register.set(flag.mask, false));
  }

  public void add(int vector, Bit flag, Bit enable, Runnable onEntry) {
    sources[vector] = new Source(flag, enable, onEntry);
    flag.register.onChange(this::refresh);
    enable.register.onChange(this::refresh);
  }

  /** Adds an interrupt that comes again and again until the firmware removes its reason. */
  public void addLevel(int vector, Bit flag, Bit enable) {
    add(vector, flag, enable, () -> {});
  }

  /** Hears only the vectors with a bit in this mask, as in a deep sleep; -1 hears all. */
  public void hearOnly(int vectors) {
    heard = vectors;
  }

  public void reset() {
    Arrays.fill(sources, null);
    requested = 0;
    heard = -1;
  }

  boolean isPending() {
    return (requested & heard) != 0;
  }

  /** Returns the vector whose turn it is, and tells its peripheral. */
  int take() {
    int vector = Integer.numberOfTrailingZeros(requested & heard);
    Source source = sources[vector];
    if (source != null) {
      source.onEntry.run();
    }
    return vector;
  }

  private void refresh() {
    requested = 0;
    for (int vector = 0; vector < VECTORS; vector++) {
      Source source = sources[vector];
      if (source != null && source.enable.isSet() && source.flag.isSet()) {
        requested |= 1 << vector;
        clock.stopAt = 0;
      }
    }
  }
}
