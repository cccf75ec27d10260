package dev.comseg.avr.core;

import java.util.ArrayList;
import java.util.List;

/**
 * Counts cycles. No peripheral is stepped: each sets an alarm for the cycle in which it next acts,
 * and the core runs undisturbed up to the earliest. An alarm may fall inside an instruction. It
 * then rings before that instruction touches a register, with {@link #now} at its own cycle.
 */
public final class Clock {
  private static final long NEVER = Long.MAX_VALUE;
  private static final long PICOSECONDS = 1_000_000_000_000L;

  /** One thing that a peripheral has to do later. */
  public final class Alarm {
    private final Runnable action;
    private long due = NEVER;

    private Alarm(Runnable action) {
      this.action = action;
    }

    /** Rings so many cycles from now, and no longer when it would have. */
    public void in(long delay) {
      due = now + delay;
      nextAlarm = Math.min(nextAlarm, due);
      stopAt = Math.min(stopAt, due);
    }

    public void cancel() {
      due = NEVER;
    }

    public boolean isSet() {
      return due != NEVER;
    }
  }

  /** The cycle at which the core's present instruction ends. */
  long cycles;

  /** The core looks up from its instructions once it has come this far. */
  long stopAt;

  /** No alarm is due before this. */
  long nextAlarm = NEVER;

  private final long hertz;
  private final long period;
  private final long periodRemainder;
  private final List<Alarm> alarms = new ArrayList<>();
  private long now;
  private boolean ringing;

  public Clock(long hertz) {
    this.hertz = hertz;
    period = PICOSECONDS / hertz;
    periodRemainder = PICOSECONDS % hertz;
  }

  public Alarm alarm(Runnable action) {
    Alarm alarm = new Alarm(action);
    alarms.add(alarm);
    return alarm;
  }

  /** Returns the cycle that the peripherals have reached. */
  public long now() {
    return now;
  }

  /** Returns the cycles that the core has run or slept. */
  public long cycles() {
    return cycles;
  }

  /** Whether a peripheral is acting by itself, rather than for an instruction. */
  public boolean isRinging() {
    return ringing;
  }

  /** Returns the picoseconds that some cycles take, without drift. */
  public long timeOf(long count) {
    return count * period + (periodRemainder == 0 ? 0 : count * periodRemainder / hertz);
  }

  /** Returns the number of cycles nearest to some picoseconds. */
  public long cyclesIn(long time) {
    return Math.round((double) time * (double) hertz / PICOSECONDS);
  }

  /** Holds the core back for some cycles after its present instruction. */
  public void stall(int count) {
    cycles += count;
  }

  /** Forgets every alarm, as a reset does, and lets some cycles pass. */
  public void restartAfter(long delay) {
    alarms.clear();
    nextAlarm = NEVER;
    cycles += delay;
    now = cycles;
  }

  /** Brings the peripherals up to a cycle. */
  void catchUp(long cycle) {
    if (nextAlarm <= cycle) {
      ringUntil(cycle);
    }
    now = cycle;
  }

  private void ringUntil(long cycle) {
    ringing = true;
    while (nextAlarm <= cycle) {
      now = nextAlarm;
      for (Alarm alarm : alarms) {
        if (alarm.due == now) {
          alarm.cancel();
          alarm.action.run();
        }
      }
      nextAlarm = NEVER;
      for (Alarm alarm : alarms) {
        nextAlarm = Math.min(nextAlarm, alarm.due);
      }
    }
    ringing = false;
  }
}
