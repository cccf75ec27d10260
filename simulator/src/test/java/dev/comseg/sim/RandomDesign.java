package dev.comseg.sim;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A seeded design that uses every operator, at widths on both sides of 64 and 128 bits, with
 * memories, nested conditions and several clocks. Its inputs are {@link #CONTROLS} and {@code
 * in0}..; every register and wire has an output in the top scope.
 */
public final class RandomDesign {
  /** The one-bit inputs: two clocks and a reset. */
  public static final List<String> CONTROLS = List.of("clk", "other", "rst");

  public static final int DATA_INPUTS = 4;

  private static final int[] WIDTHS = {
    1, 1, 1, 2, 3, 5, 7, 8, 13, 31, 32, 33, 63, 64, 65, 100, 128, 129, 200
  };

  private final Random random;
  private final List<Signal> pool = new ArrayList<>();
  private final List<Signal> named = new ArrayList<>();
  private final List<Signal> conditions = new ArrayList<>();

  private RandomDesign(long seed) {
    random = new Random(seed);
  }

  /**
   * Makes a design named {@code top}.
   *
   * @param gatedClock whether a clock may pass through a gate, which is a race in Verilog
   */
  public static Design of(long seed, int blocks, boolean gatedClock) {
    return Design.of("top", top -> new RandomDesign(seed).describe(top, blocks, gatedClock));
  }

  /** Returns a value that is often at an extreme, where carries and comparisons go wrong. */
  public static BigInteger value(Random random, int width) {
    BigInteger ones = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    return switch (random.nextInt(8)) {
      case 0 -> BigInteger.ZERO;
      case 1 -> ones;
      case 2 -> ones.shiftRight(random.nextInt(width));
      case 3 -> BigInteger.ONE.shiftLeft(random.nextInt(width));
      default -> new BigInteger(width, random);
    };
  }

  private void describe(Scope top, int blocks, boolean gatedClock) {
    Signal clk = top.input("clk", 1);
    Signal other = top.input("other", 1);
    Signal rst = top.input("rst", 1);
    for (int i = 0; i < DATA_INPUTS; i++) {
      pool.add(top.input("in" + i, width()));
    }
    Register half = top.on(Domain.rising(clk)).register("half", 1);
    half.set(half.not());
    List<Domain> domains =
        new ArrayList<>(
            List.of(
                Domain.rising(clk),
                Domain.rising(clk).resetBy(rst),
                Domain.falling(clk).resetBy(rst),
                Domain.rising(other),
                Domain.falling(other).resetBy(rst)));
    if (gatedClock) {
      domains.add(Domain.rising(half));
      domains.add(Domain.rising(other).resetBy(top.crossing("half_reset", half, "a test")));
      if (random.nextBoolean()) {
        domains.add(Domain.rising(top.wire("gated", clk.and(other))));
        pool.add(clk);
      }
    }

    List<Runnable> bodies = new ArrayList<>();
    for (int i = 0; i < blocks; i++) {
      Scope parent = random.nextBoolean() ? top : top.child("outer" + i);
      bodies.add(block(parent.child("block" + i).on(pick(domains))));
    }
    bodies.forEach(Runnable::run);
    for (int i = 0; i < named.size(); i++) {
      top.output("out" + i, named.get(i));
    }
  }

  /** Declares a block's state, and returns what describes its logic once all state is known. */
  private Runnable block(Scope scope) {
    List<Register> registers = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      int width = width();
      registers.add(scope.register("r" + i, width, value(random, width)));
      publish(scope, "r" + i + "_seen", registers.get(registers.size() - 1));
    }
    int depth = 2 + random.nextInt(7);
    int addressWidth = Integer.SIZE - Integer.numberOfLeadingZeros(depth - 1);
    int wordWidth = width();
    Memory ram = scope.memory("ram", depth, wordWidth);
    Memory rom = scope.rom("rom", 9, random.longs(depth, 0, 512).toArray());
    publish(scope, "word", ram.read(expression(addressWidth, 1)));
    publish(scope, "fixed", rom.read(expression(addressWidth, 1)));
    return () -> {
      for (int i = 0; i < 3; i++) {
        publish(scope, "w" + i, expression(width(), 3));
      }
      for (Register register : registers) {
        Runnable set = () -> register.set(expression(register.width(), 2));
        if (random.nextBoolean()) {
          set.run();
        } else {
          scope.when(condition(1), set);
        }
      }
      Runnable write = () -> ram.write(expression(addressWidth, 1), expression(wordWidth, 1));
      scope.when(condition(1), write);
      statements(scope, registers, write, 2);
    };
  }

  private void statements(Scope scope, List<Register> registers, Runnable write, int depth) {
    Runnable body =
        () -> {
          Register register = pick(registers);
          register.set(expression(register.width(), 2));
          if (random.nextInt(4) == 0) {
            write.run();
          }
          if (depth > 0 && random.nextBoolean()) {
            statements(scope, registers, write, depth - 1);
          }
        };
    switch (random.nextInt(3)) {
      case 0 -> scope.when(condition(2), body);
      case 1 -> scope.when(condition(2), body).otherwise(body);
      default -> scope.when(condition(2), body).elseWhen(condition(1), body).otherwise(body);
    }
  }

  /** Often builds on a recent condition, as a decoder's do, so that branches share their tests. */
  private Signal condition(int depth) {
    Signal fresh = expression(1, depth);
    Signal recent =
        conditions.isEmpty()
            ? fresh
            : pick(conditions.subList(Math.max(0, conditions.size() - 3), conditions.size()));
    Signal condition =
        switch (random.nextInt(8)) {
          case 0 -> recent;
          case 1 -> recent.not();
          case 2, 3 -> recent.and(fresh);
          case 4 -> recent.and(fresh).or(recent.and(expression(1, 1)));
          default -> fresh;
        };
    conditions.add(condition);
    return condition;
  }

  private void publish(Scope scope, String name, Signal value) {
    Signal wire = scope.crossing(name, value, "a test");
    pool.add(wire);
    named.add(wire);
  }

  private Signal expression(int width, int depth) {
    if (depth == 0) {
      return random.nextInt(6) == 0
          ? Signal.constant(value(random, width), width)
          : fit(pick(pool), width);
    }
    if (width == 1 && random.nextBoolean()) {
      return comparison(depth - 1);
    }
    Signal a = expression(width, depth - 1);
    return switch (random.nextInt(12)) {
      case 0 -> a.not();
      case 1 -> a.and(expression(width, depth - 1));
      case 2 -> a.or(expression(width, depth - 1));
      case 3 -> a.xor(expression(width, depth - 1));
      case 4 -> a.plus(expression(width, depth - 1));
      case 5 -> a.minus(expression(width, depth - 1));
      case 6 -> width <= Long.SIZE ? a.times(expression(width, depth - 1)) : a;
      case 7 -> a.shiftLeft(position());
      case 8 -> a.shiftRight(position());
      case 9 -> expression(1, depth - 1).select(a, expression(width, depth - 1));
      case 10 -> fit(Signal.concat(a, expression(width(), depth - 1), a), width);
      default -> fit(expression(width(), depth - 1), width);
    };
  }

  private Signal comparison(int depth) {
    Signal a = expression(width(), depth);
    // Often nearly equal, or the low words of a wide comparison would never matter.
    Signal b =
        random.nextBoolean()
            ? expression(a.width(), depth)
            : a.xor(fit(expression(2, 0), a.width()));
    return switch (random.nextInt(4)) {
      case 0 -> a.is(b);
      case 1 -> a.below(b);
      case 2 -> a.belowSigned(b);
      default -> a.bit(position());
    };
  }

  private Signal position() {
    return expression(random.nextInt(20) == 0 ? 32 : 1 + random.nextInt(8), 0);
  }

  private Signal fit(Signal signal, int width) {
    if (signal.width() < width) {
      return random.nextBoolean() ? signal.widen(width) : signal.widenSigned(width);
    }
    int low = random.nextInt(signal.width() - width + 1);
    return signal.bits(low + width - 1, low);
  }

  private int width() {
    return WIDTHS[random.nextInt(WIDTHS.length)];
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
