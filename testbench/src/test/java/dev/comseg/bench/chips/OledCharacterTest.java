package dev.comseg.bench.chips;

import static dev.comseg.bench.Time.ms;
import static dev.comseg.bench.chips.OledBenches.bytes;
import static dev.comseg.bench.chips.OledBenches.cell;
import static dev.comseg.bench.chips.OledBenches.comOrder;
import static dev.comseg.bench.chips.OledBenches.isDark;
import static dev.comseg.bench.chips.OledBenches.litRows;
import static dev.comseg.bench.chips.OledBenches.ready;
import static dev.comseg.bench.chips.OledBenches.underlinedCells;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.chips.OledBenches.OnBothChips;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.chips.font.CharacterRom;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fonts, duties, CGRAM, cursor and blink. */
class OledCharacterTest {
  private static final int ONE_LINE = 0x30;
  private static final int ONE_TALL_LINE = 0x34;
  private static final int TWO_LINES = 0x38;

  @OnBothChips
  void theDutyIsOneEighthOneEleventhOrOneSixteenth(Chip chip) {
    Bench bench = ready(chip, "16x2");
    String sixteen = "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16";

    assertThat(comOrder(bench.command(ONE_LINE))).isEqualTo("1 2 3 4 5 6 7 8");
    assertThat(comOrder(bench.command(ONE_TALL_LINE))).isEqualTo("1 2 3 4 5 6 7 8 9 10 11");
    assertThat(comOrder(bench.command(TWO_LINES))).isEqualTo(sixteen);
    assertThat(comOrder(bench.command(TWO_LINES | ONE_TALL_LINE))).isEqualTo(sixteen);
  }

  @ParameterizedTest
  @CsvSource({"RS0012, 1200000, 536", "WS0010, 250000, 200"})
  void aLineTakesAsLongAtEveryDuty(Chip chip, double fosc, int clocks) {
    Bench bench = ready(chip, "16x2");
    double lineRate = fosc / clocks;

    assertThat(bench.screen().frameRate()).isCloseTo(lineRate / 16, within(1e-4));
    assertThat(bench.command(ONE_LINE).screen().frameRate()).isCloseTo(lineRate / 8, within(1e-4));
    assertThat(bench.command(ONE_TALL_LINE).screen().frameRate())
        .isCloseTo(lineRate / 11, within(1e-4));
  }

  @OnBothChips
  void everyCodeOfEveryFontTableShowsItsGlyph(Chip chip) {
    Bench bench = ready(chip, "40x1");
    for (int table = 0; table < 4; table++) {
      for (int first = 0x10; first < 0x100; first += 40) {
        int[] codes = IntStream.range(first, first + 40).toArray();
        Screen screen = bench.command(ONE_TALL_LINE | table, 0x80).data(codes).screen();
        for (int code : codes) {
          assertThat(cell(screen, code - first, 0, 11))
              .as("table %d, code %02X", table, code)
              .isEqualTo(glyph(table, code));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"RS0012, 0, ｱｲｳ", "WS0010, 1, éñÆ", "RS0012, 2, БЖЯ", "WS0010, 3, ΓΔΘ"})
  void eachFontTableHasItsOwnAlphabet(Chip chip, int table, String text) {
    Bench bench = ready(chip, "16x2").command(TWO_LINES | table).text(text);

    assertThat(bench.screen().row(1)).isEqualTo(text);
    assertThat(bench.command(TWO_LINES | (table ^ 1)).screen().row(1)).isNotEqualTo(text);
  }

  @OnBothChips
  void cgramHoldsEightPatternsAndBit3OfTheCodeDoesNotMatter(Chip chip) {
    int[] first = bytes("1E 11 11 1E 14 12 11 00");
    int[] second = bytes("11 0A 1F 04 1F 04 04 00");
    int[] eighth = bytes("00 0A 00 00 11 0E 04 00");
    Bench bench = ready(chip, "16x2").command(0x40).data(first).data(second);
    bench.command(0x40 | 0b111_000).data(Arrays.stream(eighth).map(row -> row | 0xE0).toArray());

    Screen screen = bench.command(0xC0).data(0x00, 0x08, 0x01, 0x09, 0x07, 0x0F).screen();

    assertThat(IntStream.range(0, 6).mapToObj(column -> cell(screen, column, 8, 8)))
        .containsExactly(first, first, second, second, eighth, eighth);
  }

  @OnBothChips
  void inTheTallFontItHoldsFourAndBits0And3DoNotMatter(Chip chip) {
    int[] first = bytes("04 0E 15 14 0C 06 05 15 0E 04 00");
    int[] fourth = bytes("15 1F 1F 1F 0E 04 04 15 0E 04 00");
    Bench bench = ready(chip, "16x1").command(ONE_TALL_LINE);
    bench.command(0x40).data(first).command(0x40 | 0b11_0000).data(fourth);

    Screen screen = bench.command(0x80).data(0x00, 0x01, 0x08, 0x09, 0x06, 0x0F).screen();

    assertThat(IntStream.range(0, 6).mapToObj(column -> cell(screen, column, 0, 11)))
        .containsExactly(first, first, first, first, fourth, fourth);
  }

  @OnBothChips
  void theLastRowOfAPatternLightsWithOrWithoutTheCursor(Chip chip) {
    Bench bench = ready(chip, "16x2").command(0x47).data(0x0A).command(0x80).data(0, 0);

    Screen screen = bench.command(0x0E, 0x81).screen();

    assertThat(screen.dots().get(7)).startsWith(".#.#.#####.");
  }

  @OnBothChips
  void theCursorUnderlinesTheCellAtTheAddressCounter(Chip chip) {
    Bench bench = ready(chip, "20x2").command(0x0E, 0x80 | 0x46);
    assertThat(underlinedCells(bench.screen(), 15)).containsExactly(6);
    assertThat(litRows(bench.screen(), 30)).containsExactly(15);

    bench.command(ONE_LINE, 0x80 | 0x0E);
    assertThat(underlinedCells(bench.screen(), 7)).containsExactly(14);
    assertThat(litRows(bench.command(ONE_TALL_LINE).screen(), 70)).containsExactly(10);
    assertThat(isDark(bench.command(0x0C).screen())).isTrue();
  }

  @OnBothChips
  void displayOffIsDarkAndKeepsTheText(Chip chip) {
    Bench bench = ready(chip, "40x2").text("#".repeat(40));

    assertThat(isDark(bench.command(0x0B).screen())).isTrue();
    assertThat(bench.command(0x0C).screen().row(1)).isEqualTo("#".repeat(40));
  }

  @ParameterizedTest
  @CsvSource({
    "WS0010, 250000, 409.6",
    "WS0010, 270000, 379.26",
    "RS0012, 1200000, 409.6",
    "RS0012, 600000, 819.2"
  })
  void aBlinkingCharacterAlternatesWithADarkCellAtTheOscillatorsPace(
      Chip chip, long fosc, double phaseMilliseconds) {
    Bench bench = Bench.of(Setup.of(chip).withFosc(fosc)).initialised();
    bench.text("ABC").command(0x81, 0x0D);
    long phase = ms(phaseMilliseconds);
    long frame = Math.round(1e12 / bench.screen().frameRate());

    // Phases count from power-on and show from the next frame. A screen takes under 2¼ frames.
    // A late phase shows a small error in their length.
    for (int n : new int[] {3, 4, 5, 6, 81}) {
      bench.pass(n * phase - 9 * frame / 4 - bench.now());
      assertThat(bench.screen().row(1)).isEqualTo(n % 2 == 1 ? "ABC" : "A C");
      bench.pass(n * phase + frame - bench.now());
      assertThat(bench.screen().row(1)).isEqualTo(n % 2 == 1 ? "A C" : "ABC");
    }
  }

  @OnBothChips
  void noFrameShowsHalfOfABlinkingCharacter(Chip chip) {
    Rig rig = new Rig(Setup.of(chip));
    Host host = new Host(rig);
    host.initialise();
    host.command(0x40);
    host.data(bytes("1F 1F 1F 1F 1F 1F 1F 1F"));
    host.command(0x80);
    host.data(0);
    host.command(0x80, 0x0D);
    rig.scan();
    Set<Integer> litRowCounts = new HashSet<>();
    rig.glass().onFrame(() -> litRowCounts.add(litRows(rig.glass().screen(), 0).size()));

    rig.board().timeline().pass(ms(2500));

    assertThat(litRowCounts).containsOnly(0, 8);
  }

  @OnBothChips
  void theCursorStaysWhileItsCharacterBlinks(Chip chip) {
    Bench bench = ready(chip, "16x2").text("A").command(0x80, 0x0F);

    assertThat(cell(bench.screen(), 0, 0, 8))
        .as("at 500 ms")
        .containsExactly(0, 0, 0, 0, 0, 0, 0, 0x1F);
  }

  private static int[] glyph(int table, int code) {
    return IntStream.range(0, 11)
        .map(row -> CharacterRom.builtIn().dots(table, code, row))
        .toArray();
  }
}
