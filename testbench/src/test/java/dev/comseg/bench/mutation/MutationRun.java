package dev.comseg.bench.mutation;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Reports the share of faults that the chip tests catch; see docs/verilog.md. It takes minutes, so
 * its name keeps it out of the ordinary test run.
 */
class MutationRun {
  private static final int FOR_EACH_CHIP = Integer.getInteger("mutants", 20);
  private static final long SEED = Long.getLong("mutants.seed", 1);
  private static final Pattern ONLY = Pattern.compile(System.getProperty("mutants.only", ""));

  @Test
  void report() {
    ChipTests tests =
        new ChipTests(
            selectPackage("dev.comseg.bench.chips"), selectPackage("dev.comseg.bench.analog"));
    for (ChipDesign chip : ChipDesign.values()) {
      List<Mutant> all = Mutant.allOf(chip.design(CharacterRom.builtIn()), SEED);
      List<Mutant> sample =
          all.stream()
              .limit(FOR_EACH_CHIP)
              .filter(fault -> ONLY.matcher(chip.id() + " " + fault).find())
              .toList();
      int caught = 0;
      for (Mutant fault : sample) {
        if (tests.catcherOf(chip, fault).isPresent()) {
          caught++;
        } else {
          System.out.println("Survived: " + chip.id() + " " + fault);
        }
      }
      if (!sample.isEmpty()) {
        System.out.printf(
            "%s: %d tests caught %d of %d faults (%.1f%%), drawn from %d with seed %d%n",
            chip.id(),
            tests.countFor(chip),
            caught,
            sample.size(),
            100.0 * caught / sample.size(),
            all.size(),
            SEED);
      }
    }
  }
}
