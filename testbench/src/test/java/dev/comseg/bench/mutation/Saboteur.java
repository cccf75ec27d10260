package dev.comseg.bench.mutation;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Is shown every part of a netlist as it is copied, lists a fault for each, and makes just one. */
final class Saboteur {
  static final int NOWHERE = -1;

  /** The signal whose logic is being copied, and the block in which that logic lies. */
  record Place(String block, String signal) {}

  private record Fault(Expr result, String change) {}

  private final String chip;
  private final Random random;
  private final long seed;
  private final int target;
  private final List<Mutant> offered = new ArrayList<>();

  Saboteur(String chip, long seed, int target) {
    this.chip = chip;
    this.seed = seed;
    this.target = target;
    random = new Random(seed);
  }

  List<Mutant> offered() {
    return offered;
  }

  /** Flips one bit of a number, which {@code what} names. */
  BigInteger number(Place place, BigInteger value, int width, String what) {
    if (!Blocks.contains(chip, place.block())) {
      return value; // without drawing, so that the rest of a board does not change the choice
    }
    BigInteger flipped = value.flipBit(random.nextInt(width));
    return offer(place, value, flipped, what + " becomes " + flipped + " instead of " + value);
  }

  /** Inverts the copy of a condition. */
  Expr condition(Place place, Expr original, Expr copy) {
    return offer(place, copy, not(copy), "the condition " + Sketch.of(original) + " is inverted");
  }

  /** Puts a near relative in the place of the copy of an operation. */
  Expr operation(Place place, Operation original, Operation copy) {
    Fault fault = faultIn(copy);
    return offer(place, copy, fault.result(), fault.change() + " in " + Sketch.of(original));
  }

  private static Fault faultIn(Operation sound) {
    Expr a = sound.operand(0);
    return switch (sound.operator()) {
      case AND, XOR -> replaced(sound, Operator.OR);
      case OR -> replaced(sound, Operator.AND);
      case ADD -> replaced(sound, Operator.SUBTRACT);
      case SUBTRACT, MULTIPLY -> replaced(sound, Operator.ADD);
      case SHIFT_LEFT -> replaced(sound, Operator.SHIFT_RIGHT);
      case SHIFT_RIGHT -> replaced(sound, Operator.SHIFT_LEFT);
      case NOT -> new Fault(a, "NOT is left out");
      case EQUAL, INDEX -> new Fault(not(sound), "the result is inverted");
      case LESS -> new Fault(not(Operation.of(Operator.LESS, sound.operand(1), a)), "< becomes <=");
      case MUX ->
          new Fault(
              Operation.of(Operator.MUX, a, sound.operand(2), sound.operand(1)),
              "the choices are swapped");
      case CONCAT, SLICE -> throw new IllegalArgumentException("Mere wiring has no gate to flip");
    };
  }

  private static Fault replaced(Operation sound, Operator wrong) {
    return new Fault(
        Operation.of(wrong, sound.operand(0), sound.operand(1)),
        sound.operator() + " becomes " + wrong);
  }

  private static Expr not(Expr expr) {
    return Operation.of(Operator.NOT, expr);
  }

  private <T> T offer(Place place, T sound, T faulty, String change) {
    if (!Blocks.contains(chip, place.block())) {
      return sound;
    }
    int site = offered.size();
    String block = place.block().equals(chip) ? "" : place.block().substring(chip.length() + 1);
    offered.add(new Mutant(seed, site, block, place.signal(), change));
    return site == target ? faulty : sound;
  }
}
