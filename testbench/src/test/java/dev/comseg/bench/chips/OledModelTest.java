package dev.comseg.bench.chips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.chips.OledBenches.OnBothChips;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OledModelTest {
  private static final int STEPS = 700;
  private static final int STEPS_BETWEEN_SCREENS = 10;

  @ParameterizedTest
  @MethodSource("dev.comseg.bench.chips.OledBenches#everyBus")
  void randomFirmwareShowsAndReadsWhatTheInstructionModelDoes(Chip chip, Bus bus) {
    compare(Setup.of(chip).withBus(bus).withPanel("20x2"));
  }

  @OnBothChips
  void soDoesACascade(Chip chip) {
    compare(Setup.of(chip).withPanel("40x2"));
  }

  private static void compare(Setup setup) {
    long seed = (setup.chip().id() + setup.bus().id() + setup.panel()).hashCode();
    List<FirmwareStep> steps = RandomFirmware.of(setup, seed, STEPS);
    Bench bench = Bench.of(setup);
    OledModel model = new OledModel(setup);
    Set<List<String>> pictures = new HashSet<>();
    for (int i = 0; i < steps.size(); i++) {
      String where = "step " + i + ", after " + steps.subList(Math.max(0, i - 8), i + 1);
      compareReads(steps.get(i).runOn(bench), model.take(steps.get(i)), where);
      if (i % STEPS_BETWEEN_SCREENS == 0) {
        Screen screen = bench.screen();
        int width = 5 * setup.panel().columns();
        if (!screen.dots().equals(model.dots(width, /* blinkIsDark= */ true))) {
          assertThat(screen.dots())
              .as(where)
              .isEqualTo(model.dots(width, /* blinkIsDark= */ false));
        }
        assertThat(screen.frameRate()).as(where).isCloseTo(model.frameRate(), within(1e-3));
        pictures.add(screen.dots());
      }
    }
    assertThat(pictures).as("a panel that stays dark proves nothing").hasSizeGreaterThan(15);
  }

  private static void compareReads(List<Integer> read, List<Integer> expected, String where) {
    assertThat(read).as(where).hasSameSizeAs(expected);
    for (int i = 0; i < read.size(); i++) {
      if (expected.get(i) != OledModel.ANY) {
        assertThat(read.get(i)).as(where).isEqualTo(expected.get(i));
      }
    }
  }
}
