package dev.comseg.sim.skip;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Statement;
import dev.comseg.sim.skip.Stretch.Ramp;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Registers that read only one another, and their future as a list of straight stretches. A counter
 * that counts down and reloads has two, however long it is. Cycles count from when this was made.
 */
final class Timer {
  /** Further than any simulation can go. */
  static final long NEVER = 1L << 62;

  private static final int MOST_STRETCHES = 2048;

  /** Arithmetic loses against the engines unless a stretch has about this many cycles. */
  private static final int SHORTEST_USEFUL_STRETCH = 1024;

  /**
   * A timer's hardware.
   *
   * @param readings what the core reads of it
   * @param watched what has a listener, and so may not change in a jump
   */
  record Logic(
      List<Net> registers,
      List<Statement> rise,
      List<Statement> fall,
      List<Expr> readings,
      List<Expr> watched) {}

  private record Piece(long start, long length, List<Ramp> ramps, List<BigInteger> reading) {}

  private final Logic logic;
  private final TreeMap<Long, Piece> pieces = new TreeMap<>();

  /** Where the last piece ends. */
  private long end;

  /** How far back it then goes to repeat itself; 0 if what follows is not known. */
  private long period;

  Timer(Logic logic, Function<Net, BigInteger> present) {
    this.logic = logic;
    List<BigInteger> state = new ArrayList<>();
    logic.registers().forEach(register -> state.add(present.apply(register)));
    Map<List<BigInteger>, Long> starts = new HashMap<>();
    while (pieces.size() < MOST_STRETCHES && end < NEVER) {
      Long earlier = starts.putIfAbsent(List.copyOf(state), end);
      if (earlier != null) {
        period = end - earlier;
        return;
      }
      if (!addPiece(state)) {
        return;
      }
    }
  }

  List<Net> registers() {
    return logic.registers();
  }

  boolean isRead() {
    return !logic.readings().isEmpty();
  }

  boolean isUseful() {
    return period > 0 || end / SHORTEST_USEFUL_STRETCH > pieces.size();
  }

  /** Returns the cycle up to whose start the future is known, and no listener is due. */
  long horizon() {
    return period > 0 ? NEVER : end;
  }

  /** Returns the registers' values at the start of a cycle, which is the horizon at the latest. */
  List<BigInteger> valuesAt(long cycle) {
    long folded = fold(cycle);
    Piece piece = pieceAt(folded);
    List<BigInteger> values = new ArrayList<>();
    piece.ramps().forEach(ramp -> values.add(ramp.after(folded - piece.start())));
    return values;
  }

  List<BigInteger> readingAt(long cycle) {
    return pieceAt(fold(cycle)).reading();
  }

  /** Returns the first later cycle in which the reading may differ. */
  long steadyUntil(long cycle) {
    long folded = fold(cycle);
    Piece piece = pieceAt(folded);
    return cycle + (piece.start() + piece.length() - folded);
  }

  private long fold(long cycle) {
    return cycle < end || period == 0 ? cycle : end - period + (cycle - end) % period;
  }

  private Piece pieceAt(long folded) {
    return Objects.requireNonNull(pieces.floorEntry(folded)).getValue();
  }

  /** Adds the stretch that begins with a state, and moves that on, unless a listener is due. */
  private boolean addPiece(List<BigInteger> state) {
    List<Ramp> ramps = guessRamps(state);
    Stretch stretch = new Stretch(logic.registers(), ramps, NEVER - end);
    List<BigInteger> reading = steady(stretch, logic.readings());
    List<BigInteger> shown = steady(stretch, logic.watched());
    for (List<Statement> edge : List.of(logic.rise(), logic.fall())) {
      stretch.execute(edge);
      if (!steady(stretch, logic.watched()).equals(shown)) {
        return false;
      }
    }
    long length = stretch.length();
    for (int i = 0; i < ramps.size(); i++) {
      // The guess holds if each cycle leaves every register one step further on the same line.
      if (!stretch.rampOf(logic.registers().get(i)).slope().equals(ramps.get(i).slope())) {
        length = 1;
      }
    }
    pieces.put(end, new Piece(end, length, ramps, reading));
    end += length;
    for (int i = 0; i < ramps.size(); i++) {
      state.set(i, ramps.get(i).after(length));
    }
    return true;
  }

  /** Supposes that each register goes on as it does in the first cycle. */
  private List<Ramp> guessRamps(List<BigInteger> state) {
    List<Ramp> ramps = new ArrayList<>();
    state.forEach(value -> ramps.add(Ramp.level(value)));
    Stretch first = new Stretch(logic.registers(), ramps, 1);
    first.execute(logic.rise());
    first.execute(logic.fall());
    for (int i = 0; i < ramps.size(); i++) {
      BigInteger next = first.rampOf(logic.registers().get(i)).value();
      ramps.set(i, new Ramp(state.get(i), next.subtract(state.get(i))));
    }
    return ramps;
  }

  private static List<BigInteger> steady(Stretch stretch, List<Expr> exprs) {
    List<BigInteger> values = new ArrayList<>();
    exprs.forEach(expr -> values.add(stretch.steady(expr)));
    return values;
  }
}
