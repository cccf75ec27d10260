package dev.comseg.bench.traffic;

import java.util.Arrays;

/**
 * The first changes of up to 64 channels, in their order. A channel that has had its share of
 * changes is followed no further, so that a fast clock cannot crowd out the slow lines beside it.
 */
public final class LevelLog {
  private static final int SHARES = 4;

  /** After so many changes in perfect time, a channel is a clock or a counter's bit. */
  private static final int FREE_RUNNING = 1024;

  private final int share;
  private final int[] changes = new int[Long.SIZE];
  private final long[] changedAt = new long[Long.SIZE];
  private final long[] lastSpell = new long[Long.SIZE];
  private final long[] spellBefore = new long[Long.SIZE];
  private final int[] inTime = new int[Long.SIZE];
  private final int[] highVotes = new int[Long.SIZE];
  private long[] samples = new long[256];
  private int size;
  private long lastTime;
  private long followed = -1;
  private long freeRunning;
  private boolean dropsClocks;

  /** Keeps so many changes of each channel, and four times as many samples in all. */
  public LevelLog(int share) {
    this.share = share;
  }

  /** Has a channel that runs freely followed only briefly, for a source that may have many. */
  public LevelLog droppingClocks() {
    dropsClocks = true;
    return this;
  }

  /** Returns the channels that were dropped for running freely. */
  public long clocks() {
    return freeRunning;
  }

  /** Takes the levels from a time on, channel i in bit i. Changes at one time make one sample. */
  public void add(long time, long levels) {
    if (size == 0) {
      Arrays.fill(changedAt, time);
      lastTime = time - 1;
      samples[size++] = levels;
      return;
    }
    long before = samples[size - 1];
    long changed = (before ^ levels) & followed;
    if (changed == 0 || isFull()) {
      return;
    }
    for (long rest = changed; rest != 0; rest &= rest - 1) {
      int channel = Long.numberOfTrailingZeros(rest);
      count(channel, time, isHigh(before, channel));
    }
    if (time != lastTime && ++size > samples.length) {
      samples = Arrays.copyOf(samples, 2 * samples.length);
    }
    samples[size - 1] = before ^ changed;
    lastTime = time;
  }

  /** Returns the first samples alone, without their times. */
  LevelLog first(int count) {
    LevelLog start = new LevelLog(count);
    for (int i = 0; i < Math.min(size, count); i++) {
      start.add(i, samples[i]);
    }
    return start;
  }

  public boolean isFull() {
    return size >= SHARES * share;
  }

  /** Whether a channel has had its share, so that its later changes are missing. */
  public boolean isFull(int channel) {
    return isFull() || changes[channel] >= share;
  }

  public int size() {
    return size;
  }

  public long sample(int index) {
    return samples[index];
  }

  public int changes(int channel) {
    return changes[channel];
  }

  /** Returns the channels that change at least so often. */
  public long changing(int times) {
    long channels = 0;
    for (int channel = 0; channel < Long.SIZE; channel++) {
      channels |= changes[channel] >= times ? 1L << channel : 0;
    }
    return channels;
  }

  /** Returns the one of some channels that changes most. */
  int busiest(long channels) {
    int busiest = Long.numberOfTrailingZeros(channels);
    for (int channel : channelsIn(channels)) {
      busiest = changes[channel] > changes[busiest] ? channel : busiest;
    }
    return busiest;
  }

  /** Whether a channel's pulses are low ones. */
  public boolean restsHigh(int channel) {
    return changes[channel] < 2
        ? size > 0 && isHigh(samples[size - 1], channel)
        : highVotes[channel] > 0;
  }

  /** Whether two channels have the same level in every sample. */
  public boolean together(int one, int other) {
    for (int i = 0; i < size; i++) {
      if (isHigh(samples[i], one) != isHigh(samples[i], other)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a channel changes at most once for each pulse of a leader, as data does. */
  boolean paces(int leader, int channel) {
    int sinceChange = 2;
    for (int i = 1; i < size; i++) {
      long changed = samples[i] ^ samples[i - 1];
      sinceChange += isHigh(changed, leader) ? 1 : 0;
      if (isHigh(changed, channel)) {
        if (sinceChange < 2) {
          return false;
        }
        sinceChange = 0;
      }
    }
    return true;
  }

  /** Returns what a channel's first edges latch: the levels just before each. */
  public long[] latchedBy(int channel, boolean rising, int most) {
    long[] latched = new long[Math.min(most, changes[channel] / 2 + 1)];
    int count = 0;
    long bit = 1L << channel;
    long from = rising ? 0 : bit;
    for (int i = 1; i < size && count < latched.length; i++) {
      if ((samples[i - 1] & bit) == from && (samples[i] & bit) != from) {
        latched[count++] = samples[i - 1];
      }
    }
    return Arrays.copyOf(latched, count);
  }

  public static boolean isHigh(long levels, int channel) {
    return (levels >> channel & 1) != 0;
  }

  /** Returns the numbers of the channels in a mask. */
  public static int[] channelsIn(long mask) {
    int[] channels = new int[Long.bitCount(mask)];
    long rest = mask;
    for (int i = 0; i < channels.length; i++, rest &= rest - 1) {
      channels[i] = Long.numberOfTrailingZeros(rest);
    }
    return channels;
  }

  /** Each spell votes for its level if it outlasts the one before, so no long pause decides. */
  private void count(int channel, long time, boolean wasHigh) {
    long spell = time - changedAt[channel];
    if (spell > lastSpell[channel]) {
      highVotes[channel] += wasHigh ? 1 : -1;
    }
    inTime[channel] = spell == spellBefore[channel] ? inTime[channel] + 1 : 0;
    if (dropsClocks && inTime[channel] == FREE_RUNNING) {
      freeRunning |= 1L << channel;
      followed &= ~freeRunning;
    }
    spellBefore[channel] = lastSpell[channel];
    lastSpell[channel] = spell;
    changedAt[channel] = time;
    if (++changes[channel] == share) {
      followed &= ~(1L << channel);
    }
  }
}
