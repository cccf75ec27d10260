package dev.comseg.bench.board;

import dev.comseg.bench.mutation.Mutant;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.chips.ChipDesign;
import dev.comseg.rtl.Design;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Gets at every board that is built while some tests run. Equal boards share one design, so it is
 * enough to put faulty designs where the sound ones are kept.
 */
public final class Sabotage {
  private static final Map<BoardDesign, Design> SHARED = sharedDesigns();

  /** The sound design of each board that a surveyed test has built. */
  private static final Map<BoardDesign, Design> SOUND = new HashMap<>();

  /** Whether a test passed, and which chips it built. */
  public record Survey(boolean passed, Set<ChipDesign> chips) {}

  private Sabotage() {}

  /** Runs a test on sound boards. */
  public static Survey survey(Supplier<Boolean> test) {
    SHARED.clear();
    boolean passed = test.get();
    Set<ChipDesign> chips = EnumSet.noneOf(ChipDesign.class);
    SHARED.keySet().forEach(board -> chips.addAll(chipsOn(board).values()));
    SHARED.forEach(SOUND::putIfAbsent);
    return new Survey(passed, chips);
  }

  /** Runs surveyed tests with a fault in every chip of one type. */
  public static <T> T with(ChipDesign type, Mutant fault, Supplier<T> tests) {
    SOUND.forEach((board, sound) -> SHARED.put(board, broken(sound, board, type, fault)));
    try {
      return tests.get();
    } finally {
      SHARED.putAll(SOUND);
    }
  }

  private static Design broken(Design sound, BoardDesign board, ChipDesign type, Mutant fault) {
    Design design = sound;
    for (Map.Entry<String, ChipDesign> chip : chipsOn(board).entrySet()) {
      try {
        design = chip.getValue() == type ? fault.applyTo(design, "board." + chip.getKey()) : design;
      } catch (IllegalArgumentException otherConstant) {
        // The fault is in the I2C address, and this board has another. That is not a catch.
        return sound;
      }
    }
    return design;
  }

  private static Map<String, ChipDesign> chipsOn(BoardDesign board) {
    Datasheet datasheet = board.profile().datasheet();
    Map<String, ChipDesign> chips = new LinkedHashMap<>();
    for (List<String> chain : board.chains()) {
      chain.forEach(name -> chips.put(name, datasheet.follower()));
      chips.put(chain.get(0), datasheet.controller());
    }
    return chips;
  }

  @SuppressWarnings("unchecked")
  private static Map<BoardDesign, Design> sharedDesigns() {
    try {
      var field = BoardDesign.class.getDeclaredField("WITH_BUILT_IN_ROM");
      field.setAccessible(true);
      return (Map<BoardDesign, Design>) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("BoardDesign no longer keeps its designs there", e);
    }
  }
}
