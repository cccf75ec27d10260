package dev.comseg.bench.chips;

import static dev.comseg.bench.Time.ms;
import static dev.comseg.bench.chips.OledBenches.bytes;
import static dev.comseg.bench.chips.OledBenches.cell;
import static dev.comseg.bench.chips.OledBenches.comOrder;
import static dev.comseg.bench.chips.OledBenches.isDark;
import static dev.comseg.bench.chips.OledBenches.ready;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.chips.OledBenches.OnBothChips;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OledResetTest {
  @OnBothChips
  void powerOnLeavesOneBlankLineOffAndDecrementing(Chip chip) {
    assertIsAsAfterPowerOn(Bench.of(Setup.of(chip).withV16(12)).pass(ms(500)));
  }

  @OnBothChips
  void resetbPutsAllOfThatBack(Chip chip) {
    Bench bench = Bench.of(Setup.of(chip).withV16(12)).initialised().text("Hello");
    bench.command(0x0F, 0x07, 0x1C, 0x45, 0x1F, 0x2F).nibble(0x8);

    assertIsAsAfterPowerOn(bench.reset());
  }

  @OnBothChips
  void afterResetDataGoesToTheDdramWithNoAddressSet(Chip chip) {
    Bench bench = Bench.of(Setup.of(chip).withV16(12)).initialised().command(0x40).reset();

    assertThat(bench.command(0x0C).text("a").screen().row(1)).isEqualTo("a");
  }

  @OnBothChips
  void whileResetbIsLowNoLineIsSelectedAndNoWriteIsTaken(Chip chip) {
    Bench bench = ready(chip, "16x2").text("Hello").pass(ms(1)).set(Pin.RESETB, false);

    bench.command(0x85).pass(ms(5));

    assertThat(bench.probe("master.com").get()).isEqualTo(0xFFFF);
    assertThat(bench.probe("master.seg").value()).isZero();
    assertThat(bench.set(Pin.RESETB, true).pass(ms(10)).status()).isZero();
  }

  @OnBothChips
  void cgramIsZeroAtPowerOnAndOutlivesClearAndReset(Chip chip) {
    Bench bench = ready(chip, "16x2").data(0, 1, 2, 3, 4, 5, 6, 7);
    assertThat(isDark(bench.screen())).isTrue();

    bench.command(0x40).data(0x15).reset().initialised().data(0);

    assertThat(cell(bench.screen(), 0, 0, 1)).containsExactly(0x15);
  }

  @ParameterizedTest
  @CsvSource({
    // chip, bus, what follows Entry Mode Set
    "RS0012, M6800_8, 03 21 0C 00 00",
    "RS0012, M6800_4, 03 21 0C 00 00",
    "WS0010, M6800_8, 17",
    "WS0010, M6800_4, 17"
  })
  void theDatasheetsInitialisationLightsThePanel(Chip chip, Bus bus, String power) {
    Bench bench = Bench.of(Setup.of(chip).withBus(bus)).pass(ms(500));
    if (bus == Bus.M6800_4) {
      bench.nibble(0x2).nibble(0x2).nibble(0x8);
    } else {
      bench.command(0x38);
    }

    bench.command(0x0C, 0x01, 0x02, 0x06).command(bytes(power));

    assertThat(bench.text("up").command(0xC0).text("down").screen().text())
        .containsExactly("up              ", "down            ");
    assertThat(bench.findings()).isEmpty();
  }

  private static void assertIsAsAfterPowerOn(Bench bench) {
    assertThat(bench.status()).isZero();
    assertThat(bench.command(0x82).text("abc").status()).as("I/D = 0").isEqualTo(0x7F);
    assertThat(isDark(bench.screen())).as("D = 0").isTrue();
    assertThat(bench.command(0x0C).screen().row(1)).isEqualTo("cba");
    assertThat(comOrder(bench)).isEqualTo("1 2 3 4 5 6 7 8");
    assertThat(bench.command(0x80).data(0xB1).screen().row(1)).as("FT = 00").isEqualTo("ｱba");
  }
}
