package dev.comseg.sim.kernel;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import dev.comseg.sim.skip.FastForward;
import dev.comseg.sim.skip.Narrowing;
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

  /** Narrowing the netlist is tried once no input has changed for this many simulated edges. */
  private static final long EDGES_BEFORE_NARROWING = 1 << 21;

  /** Compiling a narrowed netlist, and HotSpot's work on it, must wait for this many such spans. */
  private static final int SPANS_BEFORE_COMPILING = 8;

  private static volatile @Nullable Function<Object, Kernel> finder;

  private final Netlist netlist;
  private final WordLayout layout;
  private final @Nullable Net clock;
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

  /** The machine for the whole netlist, while a narrowed one runs in its place. */
  private @Nullable Machine whole;

  private long edgesUntilNarrowing = EDGES_BEFORE_NARROWING;
  private int quietSpans;

  /** Counts down while the machine watches more than is listened to; otherwise 0. */
  private int needlessStopsLeft;

  private Witness[] witnesses = {};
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
      WordLayout layout,
      @Nullable Net clock,
      Function<BitSet, Machine> engine,
      long price) {
    this.netlist = netlist;
    this.layout = layout;
    this.clock = clock;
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

  public WordLayout layout() {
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
    widen();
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
    widen();
    fastForward.disturb(edges.done());
    machine().put(word, value);
    machine().forgetEdges();
    machine().settle();
    for (Witness witness : witnesses) {
      witness.preset();
    }
    notifyListeners();
  }

  /** Runs every clock edge up to a time, that instant included, unless a listener pauses. */
  public void runUntil(long picoseconds) {
    // Most waits of a bus master end before the next edge, and this much is inlined into them.
    if (picoseconds >= now && picoseconds < edges.next() && !notifying) {
      now = picoseconds;
    } else {
      runEdgesUntil(picoseconds);
    }
  }

  private void runEdgesUntil(long picoseconds) {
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
      if (edgesUntilNarrowing == 0) {
        narrow();
      }
      long done = machine().toggleClock(Math.min(Math.min(left, unwatched), edgesUntilNarrowing));
      now = edges.advance(done);
      edgesUntilNarrowing -= done;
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

  /**
   * Adds a listener, and returns what removes it.
   *
   * @param memory null if it must hear every change; else how many cycles it remembers
   */
  public Runnable listen(Net net, Runnable listener, @Nullable LongSupplier memory) {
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

  /** Adds a witness, and returns what removes it. */
  public Runnable attach(Witness witness) {
    witnesses = Arrays.copyOf(witnesses, witnesses.length + 1);
    witnesses[witnesses.length - 1] = witness;
    return () ->
        witnesses =
            Arrays.stream(witnesses).filter(t -> !t.equals(witness)).toArray(Witness[]::new);
  }

  private Machine machine() {
    if (machine == null) {
      BitSet words = listeners.words();
      machine = outdated == null ? engine.apply(words) : outdated.watching(words);
      outdated = null;
    }
    return machine;
  }

  private void narrow() {
    Machine present = machine();
    Net main = Objects.requireNonNull(clock);
    boolean mayCompile = ++quietSpans >= SPANS_BEFORE_COMPILING;
    machine =
        present.narrowed(
            all -> Narrowing.of(all, main, net -> layout.read(present, net)), mayCompile);
    whole = machine.equals(present) ? null : present;
    edgesUntilNarrowing = whole == null && !mayCompile ? EDGES_BEFORE_NARROWING : Long.MAX_VALUE;
    quietSpans = mayCompile ? 0 : quietSpans;
  }

  /** Goes back to the whole netlist, since something is about to change. */
  private void widen() {
    edgesUntilNarrowing = EDGES_BEFORE_NARROWING;
    if (whole != null) {
      whole.resume(machine());
      machine = whole;
      whole = null;
    }
  }

  private void retireMachine() {
    widen();
    needlessStopsLeft = 0;
    if (machine != null) {
      outdated = machine;
      machine = null;
    }
  }

  private void notifyListeners() {
    for (Witness witness : witnesses) {
      witness.settled();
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
