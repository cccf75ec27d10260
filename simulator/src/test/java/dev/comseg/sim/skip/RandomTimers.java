package dev.comseg.sim.skip;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A seeded design that is likely to repeat: a short scan, counters of many shapes beside it, and
 * registers that read those in every way that a jump has to notice. Its inputs are {@code clk},
 * {@code rst}, {@code mode} and {@code limit}; {@code pins} follows the scan.
 */
final class RandomTimers {
  private final Random random;
  private final List<Signal> ticks = new ArrayList<>();

  private RandomTimers(long seed) {
    random = new Random(seed);
  }

  static Design of(long seed) {
    return Design.of("top", top -> new RandomTimers(seed).describe(top));
  }

  private void describe(Scope top) {
    Signal clk = top.input("clk", 1);
    Scope rising = top.on(Domain.rising(clk).resetBy(top.input("rst", 1)));
    Signal mode = top.input("mode", 2);
    Signal limit = top.input("limit", 12);
    Register step = rising.register("step", 6);
    Signal wraps = step.is(5 + random.nextInt(50));
    Signal frameEnd = random.nextBoolean() ? top.wire("frame_end", wraps) : wraps;
    rising.when(frameEnd, () -> step.set(0)).otherwise(() -> step.set(step.plus(1)));
    for (int i = random.nextInt(3); i >= 0; i--) {
      Scope timer = rising.child("timer" + i);
      counter(random.nextInt(5) == 0 ? falling(timer) : timer, mode, limit);
    }
    Register shown = rising.register("shown", 1);
    reader(rising, shown, frameEnd, clk);
    Register pattern = rising.register("pattern", 4);
    pattern.set(Signal.concat(pattern.bits(2, 0), shown.xor(step.bit(1))));
    Register polarity = rising.register("polarity", 1);
    rising.when(frameEnd.and(mode.bit(1)), () -> polarity.set(polarity.not()));
    top.output("pins", Signal.concat(pattern, polarity));
  }

  private void counter(Scope scope, Signal mode, Signal limit) {
    int width = new int[] {12, 13, 14, 20, 32, 64, 70}[random.nextInt(7)];
    Register count = scope.register("count", width, random.nextInt(4096));
    Register phase = scope.register("phase", 1);
    Signal end = random.nextBoolean() ? limit.widen(width) : Signal.constant(3000, width);
    int stride = 1 + random.nextInt(3);
    Signal turns =
        switch (random.nextInt(4)) {
          case 0 -> count.is(0);
          case 1 -> count.atLeast(end);
          case 2 -> count.bits(10, 0).is(7);
          default -> Signal.concat(phase, count.not()).below(Signal.constant(9, width + 1));
        };
    switch (random.nextInt(5)) {
      case 0 -> count.set(count.plus(stride));
      case 1 -> count.set(turns.select(end, count.minus(1)));
      case 2 -> scope.when(turns, () -> count.set(0)).otherwise(() -> count.set(count.plus(1)));
      case 3 -> scope.when(mode.bit(0), () -> count.set(count.minus(stride)));
      default -> scope.when(count.is(0).not(), () -> count.set(count.minus(1)));
    }
    scope.when(turns, () -> phase.set(phase.not()));
    if (random.nextBoolean()) {
      // These two swap, so the compiler gives one of them a second field.
      Register a = scope.register("a", 2, 1);
      Register b = scope.register("b", 2, 2);
      scope.when(turns, () -> a.set(b));
      scope.when(turns, () -> b.set(a));
    }
    Register late = falling(scope).register("late", 1);
    late.set(phase);
    ticks.add(scope.wire("pulse", phase.xor(late)));
    ticks.add(phase);
    ticks.add(count.bit(9 + random.nextInt(3)));
  }

  private void reader(Scope scope, Register shown, Signal frameEnd, Signal clk) {
    Signal tick = ticks.get(random.nextInt(ticks.size()));
    Signal other = ticks.get(random.nextInt(ticks.size()));
    switch (random.nextInt(9)) {
      case 0 -> shown.set(tick);
      case 1 -> scope.when(frameEnd, () -> scope.when(tick, () -> shown.set(shown.not())));
      case 2 -> scope.when(frameEnd, () -> shown.set(tick.xor(other)));
      case 3 -> scope.when(frameEnd, () -> shown.set(0)).otherwise(() -> shown.set(tick));
      case 4 -> scope.when(frameEnd.and(clk), () -> shown.set(tick));
      case 5 -> {
        Register onFall = falling(scope).register("on_fall", 1);
        falling(scope).when(frameEnd, () -> onFall.set(tick));
        shown.set(onFall);
      }
      case 6 -> {
        Register rippled = scope.on(Domain.rising(scope.wire("ripple", tick))).register("half", 1);
        rippled.set(rippled.not());
        shown.set(scope.crossing("half_seen", rippled, "a test"));
      }
      default -> scope.when(frameEnd, () -> shown.set(tick));
    }
  }

  private static Scope falling(Scope scope) {
    return scope.on(scope.domain().otherEdge());
  }
}
