package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.RW1067;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Random firmware does the same to the netlist as to {@link Rw1067Model}. */
class Rw1067ModelTest {
  private static final int SEEDS = 12;
  private static final int STEPS = 400;
  private static final int STEPS_PER_LOOK = 8;
  private static final long BLINK = Time.ms(370);

  /** A frame shows the blink phase that held as it began, which is at most two frames ago. */
  private static final long BLINK_LAG = Time.ms(27);

  @ParameterizedTest
  @CsvSource({
    "M6800_8, 16x4",
    "M6800_8, 16x2",
    "M6800_4, 20x4",
    "SPI4, 20x4",
    "SPI3, 20x4",
    "SPI3, 16x2",
    "PCF8574, 20x4"
  })
  void dotsIconsAndReadsAgreeWithThePlainModel(Bus bus, String panel) {
    for (long seed = 0; seed < SEEDS; seed++) {
      Setup setup = Setup.of(RW1067).withBus(bus).withPanel(panel);
      compare(setup, 100L * (bus.id() + panel).hashCode() + seed);
    }
  }

  /** Four lines are too short to reach the further drivers, so their dots then mean nothing. */
  @ParameterizedTest
  @EnumSource(names = {"M6800_4", "SPI4"})
  void soDoThreeExtensionDriversOnTwoLines(Bus bus) {
    for (long seed = 0; seed < SEEDS; seed++) {
      compare(Setup.of(RW1067).withBus(bus).withPanel("40x2"), seed);
    }
  }

  private static void compare(Setup setup, long seed) {
    Bench bench = Bench.of(setup);
    Rw1067Model model = new Rw1067Model();
    List<FirmwareStep> steps = RandomFirmware.of(setup, seed, STEPS);
    long blinkBegan = 0;
    for (int i = 0; i < steps.size(); i++) {
      FirmwareStep step = steps.get(i);
      String where = "seed " + seed + ", step " + i + ": " + step;
      blinkBegan = step.kind() == FirmwareStep.Kind.RESET ? bench.now() : blinkBegan;
      List<Integer> reads = step.runOn(bench);
      List<Integer> expected = run(step, model);
      for (int read = 0; read < expected.size(); read++) {
        assertThat(expected.get(read)).as(where).isIn(reads.get(read), Rw1067Model.ANY);
      }
      if (i % STEPS_PER_LOOK == STEPS_PER_LOOK - 1
          && model.lineLength() >= setup.panel().columns()) {
        Screen screen = bench.screen();
        long since = bench.now() - blinkBegan;
        assertThat(Stream.concat(screen.dots().stream(), Stream.of(screen.icons())).toList())
            .as(where)
            .isIn(
                List.of(
                    model.picture(setup.panel(), since / BLINK % 2 == 1),
                    model.picture(setup.panel(), (since - BLINK_LAG) / BLINK % 2 == 1)));
      }
    }
    assertThat(bench.errors()).isEmpty();
  }

  private static List<Integer> run(FirmwareStep step, Rw1067Model model) {
    List<Integer> reads = new ArrayList<>();
    switch (step.kind()) {
      case COMMAND -> step.values().forEach(model::command);
      case NIBBLE -> model.command(step.value() << 4);
      case DATA -> step.values().forEach(model::write);
      case READ -> IntStream.range(0, step.value()).forEach(i -> reads.add(model.read()));
      case STATUS -> reads.add(model.status());
      case RESET -> model.reset();
      case WAIT -> {}
    }
    return reads;
  }
}
