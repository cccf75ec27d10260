package dev.comseg.bench.board;

import dev.comseg.bench.Setup;
import dev.comseg.bench.hdl.PlacedChip;
import dev.comseg.chips.ChipDesign;
import dev.comseg.mutants.Mutant;
import dev.comseg.rtl.Design;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Gets at every board that is built while some tests run. */
public final class Sabotage {
  /** What a run has built: which chips, and the most time that passed on any board. */
  public record Survey(boolean passed, Set<ChipDesign> chips, long longestTime) {}

  private Sabotage() {}

  /** Runs a test on sound boards. */
  public static Survey survey(Supplier<Boolean> test) {
    Set<ChipDesign> chips = EnumSet.noneOf(ChipDesign.class);
    List<Timeline> timelines = new ArrayList<>();
    Workshop onlooker =
        new Workshop() {
          @Override
          Design fit(Setup setup, Design board) {
            PlacedChip.allOn(setup).forEach(chip -> chips.add(chip.type()));
            return board;
          }

          @Override
          void inspect(Timeline timeline) {
            timelines.add(timeline);
          }
        };
    boolean passed = in(onlooker, test);
    return new Survey(passed, chips, timelines.stream().mapToLong(Timeline::now).max().orElse(0));
  }

  /**
   * Runs tests with a fault in every chip of one type.
   *
   * @param deadline the simulated time at which a test fails, since a broken chip may stay busy
   */
  public static <T> T with(ChipDesign type, Mutant fault, long deadline, Supplier<T> tests) {
    IdentityHashMap<Design, Design> faulty = new IdentityHashMap<>();
    Workshop saboteur =
        new Workshop() {
          @Override
          Design fit(Setup setup, Design board) {
            return faulty.computeIfAbsent(board, sound -> broken(sound, setup, type, fault));
          }

          @Override
          void inspect(Timeline timeline) {
            timeline.at(
                deadline,
                () -> {
                  throw new AssertionError("the test waits for ever");
                });
          }
        };
    return in(saboteur, tests);
  }

  private static Design broken(Design sound, Setup setup, ChipDesign type, Mutant fault) {
    Design board = sound;
    for (PlacedChip chip : PlacedChip.allOn(setup)) {
      try {
        board = chip.type() == type ? fault.applyTo(board, chip.scope()) : board;
      } catch (IllegalArgumentException otherConstant) {
        // The fault is in the I2C address, and this board has another. That is not a catch.
        return sound;
      }
    }
    return board;
  }

  private static <T> T in(Workshop workshop, Supplier<T> tests) {
    Workshop usual = Workshop.current;
    Workshop.current = workshop;
    try {
      return tests.get();
    } finally {
      Workshop.current = usual;
    }
  }
}
