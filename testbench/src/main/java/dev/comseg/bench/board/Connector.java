package dev.comseg.bench.board;

import dev.comseg.bench.Bus;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.bus.Lines;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Subscription;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Where the microprocessor's {@link Lines} enter the board, and where checks listen to them. */
public final class Connector {
  /**
   * Told of each change. Lines that change in one sample come in the order of {@link #drive}. It is
   * a class because HotSpot calls through one faster than through an interface.
   */
  public abstract static class Watcher {
    /** Lines are about to change; the chips are still as they were. */
    public void before(int levels, int changing) {}

    /** Lines have changed, and the chips have acted. */
    public void after(int levels, int changed) {}

    /** Returns the lines for which {@link #before} is worth a call, and maybe {@link #LATCHING}. */
    public int heededBefore() {
      return ANYTHING;
    }

    /** As {@link #heededBefore}, for {@link #after}. */
    public int heededAfter() {
      return ANYTHING;
    }

    /** A recording begins with these levels. How long they have stood is not known. */
    public void restart(int levels) {}
  }

  public static final int ANYTHING = -1;
  public static final int NOTHING = 0;

  /** Heeded like a line: the edge on which the chip takes a bit, a nibble or a byte. */
  public static final int LATCHING = 1 << Lines.COUNT;

  /** Heeded like a line: any change in, into or out of a state in which a chip may answer. */
  public static final int READING = LATCHING << 1;

  private record Heeding(Watcher watcher, int events) {}

  private final Probe input;
  private final boolean i2c;
  private final int clocks;
  private final int linesAtChip;
  private final int pulled;
  private final int pulledUp;
  private final boolean parallel;
  private List<Watcher> watchers = List.of();
  private Heeding[] before = {};
  private Heeding[] after = {};

  private int levels;
  private int released;

  /** Takes the lines that the chip's own resistors pull each way. */
  Connector(Probe input, Bus bus, int pulledUp, int pulledDown) {
    this.pulledUp = pulledUp;
    // An adapter never lets go of a line: its weak high is stronger than these.
    pulled = Adapters.of(bus).isPresent() ? 0 : (pulledUp | pulledDown) & Lines.atChip(bus);
    this.input = input;
    i2c = Adapters.isI2c(bus);
    clocks = Lines.E | Lines.WRB | Lines.RDB | Lines.SCL;
    linesAtChip = Lines.atChip(bus);
    parallel = Lines.isParallel(bus);
    levels = Lines.idle(bus);
  }

  public Subscription watch(Watcher watcher) {
    arrange(Stream.concat(watchers.stream(), Stream.of(watcher)));
    return () -> arrange(watchers.stream().filter(other -> !other.equals(watcher)));
  }

  /** Calls a listener after each change of some lines. */
  public void afterChangeOf(int lines, Runnable listener) {
    watch(
        new Watcher() {
          @Override
          public int heededBefore() {
            return NOTHING;
          }

          @Override
          public int heededAfter() {
            return lines;
          }

          @Override
          public void after(int levels, int changed) {
            if ((changed & lines) != 0) {
              listener.run();
            }
          }
        });
  }

  /** Adds a watcher that acts before all others. */
  public void watchFirst(Watcher watcher) {
    arrange(Stream.concat(Stream.of(watcher), watchers.stream()));
  }

  public int levels() {
    return levels;
  }

  /** Returns the data lines that the microprocessor leaves to the chip. */
  public int released() {
    return released;
  }

  /** Returns those of the released lines that a resistor holds at a level. */
  int resting() {
    return released & pulled;
  }

  /** Returns the levels, with the resting lines at their resistors'. */
  int restingLevels() {
    return (levels & ~resting()) | (pulledUp & resting());
  }

  /** Whether a change includes the edge on which the chip takes a bit, a nibble or a byte. */
  public boolean latches(int levels, int changing) {
    return (changing & linesAtChip & latchingEdges(levels)) != 0;
  }

  /** Gives the lines levels that they had all along, so that no clock sees an edge. */
  public void preset(int initial) {
    levels = initial;
    input.preset(initial);
    for (Watcher watcher : watchers) {
      watcher.restart(initial);
    }
  }

  /** Says which data lines are left to the chip from now on. */
  public void release(int lines) {
    if (lines != released) {
      released = lines;
      for (Watcher watcher : watchers) {
        watcher.after(levels, 0);
      }
    }
  }

  /**
   * Changes some lines in one instant. A latching edge acts first, so it takes the levels from
   * before, and a strobe begins last. On I2C, SDA moves while SCL is low, since anything else would
   * be a START or a STOP.
   */
  public void drive(int lines, int next) {
    int changing = (levels ^ next) & lines;
    if (resting() != 0
        && (changing & next & Lines.E) != 0
        && ((levels ^ changing) & Lines.RW) == 0) {
      // A resistor is too slow to break a hold time, but has done its work by the next write.
      changing |= (levels ^ restingLevels()) & ~lines;
    }
    int first = latchingEdges(levels);
    if (i2c) {
      first ^= Lines.SCL;
    }
    toggle(changing & first);
    toggle(changing & ~clocks);
    toggle(changing & clocks & ~first);
  }

  /** Whether a chip may drive a line while the lines have these levels. */
  boolean allowsAnswer(int levels) {
    return !parallel || (levels & Lines.RW) != 0 || (levels & Lines.RDB) == 0;
  }

  /** Returns the clocks whose next edge latches: E falls, and the others rise. */
  private int latchingEdges(int levels) {
    return (~levels ^ Lines.E) & clocks;
  }

  private void toggle(int lines) {
    if (lines == 0) {
      return;
    }
    int events = lines | (latches(levels, lines) ? LATCHING : 0);
    events |= allowsAnswer(levels) || allowsAnswer(levels ^ lines) ? READING : 0;
    for (Heeding heeding : before) {
      if ((heeding.events & events) != 0) {
        heeding.watcher.before(levels, lines);
      }
    }
    levels ^= lines;
    input.set(levels);
    for (Heeding heeding : after) {
      if ((heeding.events & events) != 0) {
        heeding.watcher.after(levels, lines);
      }
    }
  }

  private void arrange(Stream<Watcher> all) {
    watchers = all.toList();
    before = heeding(Watcher::heededBefore);
    after = heeding(Watcher::heededAfter);
  }

  private Heeding[] heeding(ToIntFunction<Watcher> events) {
    return watchers.stream()
        .map(watcher -> new Heeding(watcher, events.applyAsInt(watcher)))
        .filter(heeding -> heeding.events != NOTHING)
        .toArray(Heeding[]::new);
  }
}
