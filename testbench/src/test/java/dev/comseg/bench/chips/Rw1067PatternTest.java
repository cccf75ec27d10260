package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.chips.Rw1067Boards.cell;
import static dev.comseg.bench.chips.Rw1067Boards.lcd;
import static dev.comseg.bench.chips.Rw1067Boards.overABlink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CGRAM, icons, cursors and all that blinks. */
class Rw1067PatternTest {
  private static final List<Integer> A = List.of(0x0E, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0x00);
  private static final List<Integer> H = List.of(0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0x00);

  @Test
  void table2ShowsPatterns1And8AtBothOfTheirCodes() {
    Bench bench = withPatternA().command(0x78);
    H.forEach(row -> bench.data(0x20 | row)); // P5 is don't care

    Screen screen = bench.command(0x80).data(0x00, 0x07, 0x08, 0x0F).screen();

    assertThat(IntStream.range(0, 4).mapToObj(column -> cell(screen, column)))
        .containsExactly(A, H, A, H);
  }

  @ParameterizedTest
  @ValueSource(strings = {"16x2", "16x4"})
  void table3PutsFiveIconsInEachWord(String panel) {
    Bench bench = lcd(M6800_8, panel).command(0x34);

    for (int word = 0; word < 16; word++) {
      int icon = 5 * word + word % 5;
      bench.command(0x40 | word).data(0x20 | 0x10 >> word % 5); // D5 is don't care
      assertThat(bench.screen().icons()).isEqualTo(".".repeat(icon) + "#" + ".".repeat(79 - icon));
      bench.command(0x40 | word).data(0);
    }
  }

  @Test
  void iconsStayWhereTheyAreWhenTheTextShifts() {
    Bench bench = lcd().command(0x34, 0x41).data(0x1F).command(0x30, 0x18);

    assertThat(bench.screen().icons()).startsWith(".....#####.....");
  }

  @ParameterizedTest(name = "BE={0} B1B0={1}")
  @CsvSource({"0, 3, #####", "1, 0, #####", "1, 1, .####", "1, 2, .....", "1, 3, ....."})
  void theBlinkBitsChooseWhichDotsBlink(int be, int bits, String whileBlinking) {
    int word = bits << 6 | 0x1F;
    Bench bench = lcd().data(0).command(0x40).data(word).command(0x34 | be << 1, 0x40).data(word);

    List<Screen> frames = overABlink(bench.command(0x30));

    assertThat(frames)
        .map(frame -> frame.icons().substring(0, 5))
        .containsExactly("#####", whileBlinking);
    assertThat(frames)
        .map(frame -> frame.dots().get(0).substring(0, 5))
        .containsExactly("#####", whileBlinking);
  }

  @Test
  void theCursorIsTheEighthRowAndMovesWithTheDisplay() {
    Bench bench = withPatternA().command(0x80).data(0).command(0x80, 0x0E, 0x1C);

    Screen screen = bench.screen();

    assertThat(cell(screen, 0)).containsOnly(0);
    assertThat(cell(screen, 1)).startsWith(0x0E, 0x11).endsWith(0x11, 0x1F);
  }

  @Test
  void blinkAlternatesTheCharacterWithAFullCell() {
    Bench bench = withPatternA().command(0x80).data(0).command(0x80, 0x0D);

    assertThat(overABlink(bench))
        .map(frame -> cell(frame, 0))
        .containsExactly(A, Collections.nCopies(8, 0x1F));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x0C, 0x0F})
  void bwInvertsTheCharacterWhateverCAndBAre(int displayControl) {
    Bench bench = withPatternA().command(0x80).data(0).command(0x80, displayControl, 0x34, 0x0A);

    assertThat(overABlink(bench))
        .map(frame -> cell(frame, 0))
        .containsExactly(A, A.stream().map(row -> row ^ 0x1F).toList());
  }

  @Test
  void aBlinkPhaseLasts370Milliseconds() {
    Rig rig = new Rig(Setup.of(RW1067));
    Host host = new Host(rig);
    host.initialise();
    host.command(0x0D);
    List<Long> turns = new ArrayList<>();
    rig.glass()
        .onFrame(
            () -> {
              if (rig.glass().screen().isLit(0, 0) == (turns.size() % 2 == 0)) {
                turns.add(rig.board().timeline().now());
              }
            });

    rig.board().timeline().pass(Time.seconds(4.2));

    // Each turn waits for the end of a frame of 12.6 ms, so ten phases give a tenth of that.
    assertThat((turns.get(10) - turns.get(0)) / 10).isCloseTo(Time.ms(370), within(Time.ms(1.3)));
  }

  private static Bench withPatternA() {
    Bench bench = lcd().command(0x40);
    A.forEach(row -> bench.data(row));
    return bench;
  }
}
