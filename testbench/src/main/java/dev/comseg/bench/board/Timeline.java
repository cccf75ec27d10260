package dev.comseg.bench.board;

import dev.comseg.bench.text.Quantities;
import dev.comseg.sim.Simulation;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;

/**
 * Time on the board, in picoseconds, and what is to happen later outside the netlist.
 *
 * <p>A replay needs two more clocks. Its time 0 comes after the chip's reset, and when a write is
 * held back the capture stands still while the chip runs on.
 */
public final class Timeline {
  /** A run would go past the longest simulated time. */
  public static final class TooLong extends IllegalArgumentException {
    TooLong() {
      super("the run goes past the limit of 10000 s of simulated time; shorten it");
    }
  }

  private record Event(long time, long order, Runnable action) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time != other.time ? Long.compare(time, other.time) : Long.compare(order, other.order);
    }
  }

  private final Simulation simulation;
  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private long nextEvent = Long.MAX_VALUE;
  private long scheduled;
  private long origin;
  private long cyclesAtOrigin;
  private long held;

  Timeline(Simulation simulation) {
    this.simulation = simulation;
  }

  /** Returns the time since power-on. */
  public long now() {
    return simulation.now();
  }

  /** Returns the time since the origin, which is what waveforms show. */
  public long elapsed() {
    return now() - origin;
  }

  /** Returns the time in the script or capture, which is what checks judge. */
  public long recorded() {
    return elapsed() - held;
  }

  /** Returns the oscillator's cycles since the origin. */
  public long cycles() {
    return simulation.oscillator().cycles() - cyclesAtOrigin;
  }

  /** Makes the present instant the origin, and gives it a time. */
  public void startCountingAt(long time) {
    origin = now() - time;
    cyclesAtOrigin = simulation.oscillator().cycles();
    held = 0;
  }

  /** Lets the chip run while recorded time stands still. */
  public void holdDuring(Runnable waiting) {
    long from = now();
    waiting.run();
    held += now() - from;
  }

  /** Runs an action at a time since power-on, after any clock edge of that instant. */
  public void at(long time, Runnable action) {
    events.add(new Event(Math.max(time, now()), scheduled++, action));
    nextEvent = events.element().time;
    simulation.pause(); // if a listener is calling, the run must not pass the new event
  }

  /** Returns when the next action is due, since power-on; {@link Long#MAX_VALUE} if none is. */
  public long nextEvent() {
    return nextEvent;
  }

  public void pass(long time) {
    if (time < 0 || time > Quantities.LONGEST_TIME) {
      throw new IllegalArgumentException("a wait must be from 0 to 10000 s");
    }
    runUntil(now() + time);
  }

  public void runUntilRecorded(long time) {
    runUntil(now() + Math.min(time - recorded(), 2 * Quantities.LONGEST_TIME));
  }

  /** Runs up to a time since power-on; one that has passed is no wait. */
  public void runUntil(long time) {
    if (time > Quantities.LONGEST_TIME + Quantities.LONGEST_TIME / 100) {
      throw new TooLong();
    }
    if (Thread.currentThread()
        .isInterrupted()) { // as by a test's timeout, in a poll that never ends
      throw new CancellationException("the run was interrupted");
    }
    if (time < nextEvent && time > now()) {
      simulation.runUntil(time); // as nearly always; but a listener may add an event on the way
    }
    if (nextEvent <= now() || now() < time) {
      runEventsUntil(time);
    }
  }

  private void runEventsUntil(long time) {
    while (nextEvent <= now() || now() < time) {
      if (nextEvent <= now()) {
        Event due = events.remove();
        nextEvent = events.isEmpty() ? Long.MAX_VALUE : events.element().time;
        due.action.run();
      } else {
        simulation.runUntil(Math.min(time, nextEvent));
      }
    }
  }
}
