package dev.comseg.bench.mutation;

import static dev.comseg.chips.ChipDesign.RS0012;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.comseg.chips.font.CharacterRom;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A small sample, to show that the mutation run can tell a catch from a miss. */
class MutationTest {
  private static final ChipTests OF_ADDRESSES =
      new ChipTests(selectClass("dev.comseg.bench.chips.OledAddressTest"));

  @Test
  void theAddressTestsCatchAnAddressCounterThatCountsTheWrongWay() {
    assertThat(faultsIn("address").stream().filter(f -> f.change().startsWith("ADD")).limit(3))
        .anyMatch(fault -> OF_ADDRESSES.catcherOf(RS0012, fault).isPresent());
  }

  @Test
  void theyMissFaultsInTheChargePump() {
    assertThat(faultsIn("converters.pump").subList(0, 3))
        .noneMatch(fault -> OF_ADDRESSES.catcherOf(RS0012, fault).isPresent());
  }

  private static List<Mutant> faultsIn(String block) {
    return Mutant.allOf(RS0012.design(CharacterRom.builtIn()), 1).stream()
        .filter(fault -> fault.block().equals(block))
        .toList();
  }
}
