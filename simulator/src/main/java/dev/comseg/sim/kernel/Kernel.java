package dev.comseg.sim.kernel;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.machine.Layout;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.skip.FastForward;
import dev.comseg.sim.skip.Tally;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Moves a machine through time, and tells the listeners. */
public final class Kernel {
  /** Stops for signals that have lost their listeners, which cost about as much as compiling. */
  private static final int MOST_NEEDLESS_STOPS = 20_000;

  private static volatile @Nullable Function<Object, Kernel> finder;

  private final Netlist netlist;
  private final Layout layout;
  private final int clockWord;
  private final Function<BitSet, Machine> engine;
  private final Edges edges = new Edges();
  private final Listeners listeners;
  private final FastForward fastForward;
  private final int[] changedWords;

  /** Made on first use, so that it is compiled once, for all the listeners there are by then. */
  private @Nullable Machine machine;

  /** Holds the state from when the listeners change until the next use. */
  private @Nullable Machine outdated;

  /** Counts down while the machine watches more than is listened to; otherwise 0. */
  private int needlessStopsLeft;

  private Tap[] taps = {};
  private long now;
  private boolean notifying;
  private boolean paused;

  /**
   * Starts at time 0.
   *
   * @param clock the input that the oscillator drives, if any
   * @param engine makes a machine at power-on that watches some words
   * @param price the cycles that it simulates in the time of an attempt to fast-forward
   */
  public Kernel(
      Netlist netlist,
      Layout layout,
      @Nullable Net clock,
      Function<BitSet, Machine> engine,
      long price) {
    this.netlist = netlist;
    this.layout = layout;
    this.engine = engine;
    clockWord = clock == null ? -1 : layout.firstWord(clock);
    listeners = new Listeners(layout);
    fastForward = new FastForward(netlist, layout, clock, listeners, price);
    changedWords = new int[layout.size()];
  }

  /** Called by the exported {@code Simulation} when that class is initialised. */
  public static void install(Function<Object, Kernel> kernelOfSimulation) {
    finder = kernelOfSimulation;
  }

  /** Returns the kernel of a {@code Simulation}, whose API does not show it. */
  public static Kernel of(Object simulation) {
    return Objects.requireNonNull(finder).apply(simulation);
  }

  public Netlist netlist() {
    return netlist;
  }

  public Layout layout() {
    return layout;
  }

  public Edges edges() {
    return edges;
  }

  public long now() {
    return now;
  }

  public long get(int word) {
    return machine().get(word);
  }

  /** Changes a word of an input; {@link #settle} must follow. */
  public void put(int word, long value) {
    if (word != clockWord) {
      machine().put(word, value);
    } else if (machine().get(word) != value) {
      machine().toggleClock(1);
    }
  }

  public void settle() {
    fastForward.disturb(edges.done());
    machine().settle();
    notifyListeners();
  }

  /** Changes a word of an input, and settles as if it had always been so. */
  public void preset(int word, long value) {
    fastForward.disturb(edges.done());
    machine().put(word, value);
    machine().forgetEdges();
    machine().settle();
    for (Tap tap : taps) {
      tap.preset();
    }
    notifyListeners();
  }

  /** Runs every clock edge up to a time, that instant included, unless a listener pauses. */
  public void runUntil(long picoseconds) {
    if (picoseconds < now || notifying) {
      throw new IllegalStateException(
          notifying
              ? "A listener cannot let time pass"
              : "It is already past " + picoseconds + " ps");
    }
    paused = false;
    for (long left; (left = edges.until(picoseconds)) > 0; ) {
      long unwatched = fastForward.nextLook() - edges.done();
      if (unwatched <= 0) {
        long skipped = fastForward.look(machine(), edges.done(), left);
        now = skipped > 0 ? edges.advance(skipped) : now;
        continue;
      }
      now = edges.advance(machine().toggleClock(Math.min(left, unwatched)));
      notifyListeners();
      if (needlessStopsLeft > 0 && --needlessStopsLeft == 0) {
        retireMachine();
      }
      if (paused) {
        return;
      }
    }
    now = picoseconds;
  }

  public void pause() {
    paused = true;
  }

  /** Throws unless a net may be given a listener now. Ask first, where several belong together. */
  public void requireListenable(Net net) {
    if (notifying && !listeners.hears(net)) {
      throw new IllegalStateException(
          "A listener cannot start to watch " + net + "; add it before or after the run");
    }
  }

  /** Adds a listener that hears every change, and returns what removes it. */
  public Runnable listen(Net net, Runnable listener) {
    return add(net, listener, null);
  }

  /**
   * Adds a listener that lets fast-forward leave out what repeats, and returns what removes it. It
   * must set no input and schedule nothing, and may count only with a {@link #newTally}.
   *
   * @param memory the cycles after which nothing else that it has heard shows in its state
   */
  public Runnable listenRepeating(Net net, Runnable listener, LongSupplier memory) {
    return add(net, listener, memory);
  }

  public Tally newTally() {
    return fastForward.newTally(edges.done());
  }

  /** Has every cycle simulated from now on, and returns what ends that. */
  public Runnable forbidJumps() {
    fastForward.veto(edges.done(), true);
    AtomicBoolean standing = new AtomicBoolean(true);
    return () -> {
      if (standing.getAndSet(false)) {
        fastForward.veto(edges.done(), false);
      }
    };
  }

  public long skippedCycles() {
    return fastForward.skipped();
  }

  private Runnable add(Net net, Runnable listener, @Nullable LongSupplier memory) {
    Objects.requireNonNull(listener, "listener");
    requireListenable(net);
    if (!listeners.hears(net)) {
      retireMachine();
    }
    fastForward.disturb(edges.done());
    Listeners.Entry entry = listeners.add(net, listener, memory);
    return () -> {
      listeners.remove(entry);
      if (machine != null && !listeners.hears(net) && needlessStopsLeft == 0) {
        needlessStopsLeft = MOST_NEEDLESS_STOPS;
      }
    };
  }

  /** Adds a tap, and returns what removes it. */
  public Runnable attach(Tap tap) {
    taps = Arrays.copyOf(taps, taps.length + 1);
    taps[taps.length - 1] = tap;
    return () -> taps = Arrays.stream(taps).filter(t -> !t.equals(tap)).toArray(Tap[]::new);
  }

  private Machine machine() {
    if (machine == null) {
      BitSet words = listeners.words();
      machine = outdated == null ? engine.apply(words) : outdated.watching(words);
      outdated = null;
    }
    return machine;
  }

  private void retireMachine() {
    needlessStopsLeft = 0;
    if (machine != null) {
      outdated = machine;
      machine = null;
    }
  }

  private void notifyListeners() {
    for (Tap tap : taps) {
      tap.settled();
    }
    if (notifying) {
      return; // a listener has set an input; the loop below will see what that changed
    }
    notifying = true;
    try {
      for (int count; (count = machine().collectChanges(changedWords)) > 0; ) {
        if (listeners.tell(changedWords, count)) {
          fastForward.disturb(edges.done());
        }
      }
    } catch (RuntimeException | Error e) {
      fastForward.disturb(edges.done()); // the listener that threw must be due again next time
      throw e;
    } finally {
      notifying = false;
    }
  }
}
