package dev.comseg.sim;

import dev.comseg.netlist.Net;
import dev.comseg.sim.kernel.Kernel;
import dev.comseg.sim.machine.WordLayout;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.LongSupplier;

/** One named signal of a running simulation. */
public final class Probe {
  private final Kernel kernel;
  private final Net net;
  private final int firstWord;
  private final int words;

  /** The bits that {@link #set(long)} may be given. */
  private final long settable;

  Probe(Kernel kernel, Net net) {
    this.kernel = kernel;
    this.net = net;
    firstWord = kernel.layout().firstWord(net);
    words = WordLayout.wordsIn(net.width());
    settable = -1L >>> Math.max(0, Long.SIZE - net.width());
  }

  /** Returns the dotted name, from the design's down. */
  public String path() {
    return net.path();
  }

  /** Returns the number of bits. */
  public int width() {
    return net.width();
  }

  /** Returns the value, or the low 64 bits of a wider one. */
  public long get() {
    return kernel.get(firstWord);
  }

  /** Whether any of the low 64 bits is 1. */
  public boolean isHigh() {
    return get() != 0;
  }

  /** Returns the 64 bits from bit {@code 64 * index} upwards; 0 past the width. */
  public long word(int index) {
    return index >= 0 && index < words ? kernel.get(firstWord + index) : 0;
  }

  /** Returns the whole value. */
  public BigInteger value() {
    BigInteger value = BigInteger.ZERO;
    for (int i = words - 1; i >= 0; i--) {
      value = value.shiftLeft(Long.SIZE).or(WordLayout.unsigned(word(i)));
    }
    return value;
  }

  /**
   * Drives an input now. Any clock edge or reset that this makes has acted when the call returns,
   * so set data first and the clock after it.
   */
  public void set(long value) {
    requireInputFor(value);
    kernel.put(firstWord, value);
    for (int i = 1; i < words; i++) {
      kernel.put(firstWord + i, 0);
    }
    kernel.settle();
  }

  /** As {@link #set(long)}, for any width. */
  public void set(BigInteger value) {
    if (net.kind() != Net.Kind.INPUT || value.signum() < 0 || value.bitLength() > width()) {
      throw refusal(value.toString());
    }
    for (int i = 0; i < words; i++) {
      kernel.put(firstWord + i, value.shiftRight(Long.SIZE * i).longValue());
    }
    kernel.settle();
  }

  /** Gives an input the level that it had all along: no clock sees an edge, but a reset acts. */
  public void preset(long value) {
    requireInputFor(value);
    kernel.preset(firstWord, value);
  }

  /**
   * Calls a listener after each change of this signal, once the logic has settled. The listener may
   * read signals and set inputs. A signal that nobody listens to costs nothing.
   */
  public void onChange(Runnable listener) {
    subscribe(listener);
  }

  /**
   * As {@link #onChange}, until the subscription is closed.
   *
   * @throws IllegalStateException if a listener is running and this signal has none yet. Nothing
   *     has then changed
   */
  public Subscription subscribe(Runnable listener) {
    return kernel.listen(net, listener, null)::run;
  }

  /**
   * As {@link #subscribe}, for a listener that need not hear changes which only repeat earlier
   * ones, such as a panel that keeps the last frame. Fast-forward may then leave those out.
   *
   * @param listener it must set no input, and count nothing
   * @param memory gives the oscillator cycles after which nothing that the listener has heard shows
   *     in its state. That many are simulated after each jump, before anyone else can look
   */
  public Subscription subscribeRepeating(Runnable listener, LongSupplier memory) {
    return kernel.listen(net, listener, Objects.requireNonNull(memory))::run;
  }

  @Override
  public String toString() {
    return path();
  }

  private void requireInputFor(long value) {
    if (net.kind() != Net.Kind.INPUT || (value & ~settable) != 0) {
      throw refusal(Long.toString(value));
    }
  }

  private IllegalArgumentException refusal(String value) {
    return new IllegalArgumentException(
        net.kind() != Net.Kind.INPUT
            ? path() + " is not an input of the design"
            : value + " does not fit the " + width() + " bits of " + path());
  }
}
