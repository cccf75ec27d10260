package dev.comseg.bench.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.font.FontTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random firmware does the same to the netlists as to {@link Hd44780Model}. */
class Hd44780ModelTest {
  private static final int SEEDS = 5;
  private static final int STEPS = 400;
  private static final int STEPS_PER_LOOK = 8;
  private static final long BLINK = Math.round(102_400 * Hd44780Boards.CLOCK);

  /** A frame shows the blink phase that held as it began, which is at most two frames ago. */
  private static final long BLINK_LAG = Time.ms(34);

  @ParameterizedTest
  @CsvSource({
    "HD44780, M6800_8, 16x2, A00",
    "HD44780, M6800_8, 16x1, A00",
    "HD44780, M6800_8, 16x1-split, A00",
    "HD44780, M6800_4, 20x4, A02",
    "ST7066U, M6800_8, 16x2, A00",
    "ST7066U, M6800_4, 40x2, A00"
  })
  void dotsAndReadsAgreeWithThePlainModel(Chip chip, Bus bus, String panel, FontTable rom) {
    Setup setup = Setup.of(chip).withBus(bus).withPanel(panel).withRom(rom.id());
    for (long seed = 0; seed < SEEDS; seed++) {
      compare(setup, CharacterRom.of(rom), 100L * (chip + panel).hashCode() + seed);
    }
  }

  private static void compare(Setup setup, CharacterRom rom, long seed) {
    Bench bench = Bench.of(setup);
    Hd44780Model model = new Hd44780Model(rom);
    List<FirmwareStep> steps = RandomFirmware.of(setup, seed, STEPS);
    for (int i = 0; i < steps.size(); i++) {
      FirmwareStep step = steps.get(i);
      String where = "seed " + seed + ", step " + i + ": " + step;
      assertThat(step.runOn(bench)).as(where).isEqualTo(run(step, model));
      if (i % STEPS_PER_LOOK == STEPS_PER_LOOK - 1) {
        assertThat(bench.screen().dots())
            .as(where)
            .isIn(
                List.of(
                    picture(model, setup.panel(), bench.now() / BLINK % 2 == 1),
                    picture(model, setup.panel(), (bench.now() - BLINK_LAG) / BLINK % 2 == 1)));
      }
    }
    assertThat(bench.errors()).isEmpty();
  }

  private static List<Integer> run(FirmwareStep step, Hd44780Model model) {
    List<Integer> reads = new ArrayList<>();
    switch (step.kind()) {
      case COMMAND -> step.values().forEach(model::command);
      case NIBBLE -> model.command(step.value() << 4 | 0x0F);
      case DATA -> step.values().forEach(model::write);
      case READ -> IntStream.range(0, step.value()).forEach(i -> reads.add(model.read()));
      case STATUS -> reads.add(model.status());
      case RESET, WAIT -> {}
    }
    return reads;
  }

  /** Lays the COM lines out as each kind of module wires them. */
  private static List<String> picture(Hd44780Model model, Panel panel, boolean blinking) {
    int height =
        panel.rows() == 1 && !panel.isSplit() && model.duty() == 11 ? 11 : 8 * panel.rows();
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      StringBuilder row = new StringBuilder();
      for (int column = 0; column < panel.columns(); column++) {
        int dots =
            panel.isSplit()
                ? model.dots(y + column / 8 * 8, column % 8, blinking)
                : model.dots(y % 16, column + y / 16 * panel.columns(), blinking);
        for (int dot = 4; dot >= 0; dot--) {
          row.append((dots >> dot & 1) == 1 ? '#' : '.');
        }
      }
      rows.add(row.toString());
    }
    return rows;
  }
}
