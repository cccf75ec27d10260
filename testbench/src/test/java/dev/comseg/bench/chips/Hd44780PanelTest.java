package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.chips.Hd44780Boards.module;
import static dev.comseg.bench.chips.Hd44780Boards.powered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Plan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modules that are built with an HD44780U. */
class Hd44780PanelTest {
  @ParameterizedTest
  @CsvSource({
    "8x1, 0, 00",
    "8x2, 0, 00 40",
    "16x1, 1, 00",
    "16x2, 1, 00 40",
    "20x2, 2, 00 40",
    "24x2, 2, 00 40",
    "40x2, 4, 00 40",
    "16x4, 3, 00 40 10 50",
    "20x4, 4, 00 40 14 54"
  })
  void aPanelHasItsDriversAndItsRowAddresses(String panel, int drivers, String addresses) {
    Setup setup = Setup.of(HD44780).withPanel(panel);
    Bench bench = Bench.of(setup).initialised();
    List<String> starts = List.of(addresses.split(" "));
    List<String> rows =
        starts.stream()
            .map(start -> (start + Rw1067Boards.ALPHABET).substring(0, setup.panel().columns()))
            .toList();

    for (int row = 0; row < rows.size(); row++) {
      bench.command(0x80 | Integer.parseInt(starts.get(row), 16)).text(rows.get(row));
    }

    assertThat(bench.screen().text()).isEqualTo(rows);
    assertThat(bench.findings()).isEmpty();
    assertThat(Plan.of(setup).chipset().chains().get(0)).hasSize(1 + drivers);
  }

  @Test
  void theRightHalfOfASplitRowIsTheSecondLine() {
    Bench bench = module(HD44780, "16x1-split").text("Left one").command(0xC0).text("Right");

    assertThat(bench.screen().text()).containsExactly("Left oneRight   ");
    assertThat(bench.command(0x30).screen().text()).containsExactly("Left one        ");
  }

  @Test
  void twoControllersShareFortyByFour() {
    Bench bench = module(HD44780, "40x4");

    bench.select(true, false).text("one").command(0xC0 + 37).text("two");
    bench.select(false, true).text("three").command(0xC0).text("four");

    assertThat(bench.screen().text())
        .map(String::stripTrailing)
        .containsExactly("one", " ".repeat(37) + "two", "three", "four");
    assertThat(bench.select(true, false).command(0x80).read(1)).containsExactly((int) 'o');
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void aModuleWithOnlyPowerShowsFaintBlocksOnItsFirstLine() {
    Screen screen = powered(HD44780, M6800_8, "20x4").screen();

    // An off dot gets 0.283 VLCD, where the glass is clear at 0.245 and dark at 0.316.
    double shade = (0.283 - 0.245) / (0.316 - 0.245);
    for (int y = 0; y < 32; y++) {
      assertThat(screen.haze(99, y)).isCloseTo(y / 8 % 2 == 0 ? shade : 0, within(0.01));
    }
    assertThat(screen.toString()).contains("░");
    assertThat(screen.dots()).noneMatch(row -> row.contains("#"));
  }

  @Test
  void aGlassThatGetsItsOwnLinesHasNone() {
    assertThat(powered(HD44780, M6800_8, "16x1").screen().haze(0, 0)).isZero();
    assertThat(module().command(0x08).screen().haze(0, 0)).isZero();
  }

  @Test
  void eachRomHasItsOwnCharacters() {
    Setup european = Setup.of(HD44780).withRom("A02");

    assertThat(module().data(0x5C, 0xB1, 0x80).screen().row(1)).isEqualTo("¥ｱ");
    assertThat(Bench.of(european).initialised().data(0x5C, 0xB1, 0x80).text("Äð").screen().row(1))
        .isEqualTo("\\±БÄð");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> module().text("Б"))
        .withMessageContaining("A02");
  }

  @Test
  void whatAChipLacksIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> module().reset())
        .withMessageContaining("no reset pin");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Setup.of(Chip.WS0010).withRom("a02"))
        .withMessageContaining("no ROM to choose");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bench.of(Setup.of(Chip.WS0010).withPanel("16x1-split")))
        .withMessageContaining("leave out -split");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> module(HD44780, "100x16"))
        .withMessageContaining("cannot drive");
  }
}
