package dev.comseg.bench.chips;

import static dev.comseg.bench.Time.ms;
import static dev.comseg.bench.chips.OledBenches.comOrder;
import static dev.comseg.bench.chips.OledBenches.isDark;
import static dev.comseg.bench.chips.OledBenches.litRows;
import static dev.comseg.bench.chips.OledBenches.ready;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.chips.OledBenches.OnBothChips;
import java.util.stream.IntStream;

class OledGraphicTest {
  private static final int GRAPHIC = 0x1F;
  private static final int CHARACTERS = 0x17;

  @OnBothChips
  void eachByteIsAColumnOfItsPageWithBit0OnTop(Chip chip) {
    Bench bench = ready(chip, "100x16");

    bench.command(0x80, 0x40).data(0x01, 0x82).command(0x80 | 99, 0x41).data(0x81);

    Screen screen = bench.screen();
    assertThat(litRows(screen, 0)).containsExactly(0);
    assertThat(litRows(screen, 1)).containsExactly(1, 7);
    assertThat(litRows(screen, 99)).containsExactly(8, 15);
    assertThat(String.join("", screen.dots()).replace(".", "")).hasSize(5);
  }

  @OnBothChips
  void afterResetWritesGoToTheUpperPage(Chip chip) {
    Bench bench = Bench.of(Setup.of(chip).withV16(12)).pass(ms(500));

    assertThat(litRows(bench.command(GRAPHIC, 0x0C).data(0x01).screen(), 0)).containsExactly(0);
  }

  @OnBothChips
  void writesPastColumn99AreDroppedWhileTheAddressCountsOn(Chip chip) {
    Bench bench = ready(chip, "100x16").command(0x80 | 100);

    bench.data(IntStream.generate(() -> 0xFF).limit(28).toArray());

    assertThat(isDark(bench.screen())).isTrue();
    assertThat(litRows(bench.data(0x04).screen(), 0)).containsExactly(2);
  }

  @OnBothChips
  void textAndPictureHaveSeparateMemories(Chip chip) {
    Bench bench = ready(chip, "16x2").text("Hi").command(GRAPHIC, 0x80).data(0x03);

    assertThat(bench.command(CHARACTERS).screen().row(1)).isEqualTo("Hi");
    assertThat(litRows(bench.command(0x01, GRAPHIC).screen(), 0)).containsExactly(0, 1);
  }

  @OnBothChips
  void clearInGraphicModeClearsBoth(Chip chip) {
    Bench bench = ready(chip, "16x2").text("Hi").command(GRAPHIC).data(0xFF).command(0x01);

    assertThat(isDark(bench.screen())).isTrue();
    assertThat(isDark(bench.command(CHARACTERS).screen())).isTrue();
  }

  @OnBothChips
  void itScansSixteenLinesWhateverFunctionSetSays(Chip chip) {
    assertThat(comOrder(ready(chip, "100x16").command(0x30))).endsWith("14 15 16");
  }

  @OnBothChips
  void onTwoControllersEachChipSelectDrawsItsOwnHalf(Chip chip) {
    Bench bench = ready(chip, "100x32");

    bench.select(true, false).command(0x83).data(0x01);
    bench.select(false, true).command(0x84, 0x41).data(0x80);
    bench.select(true, true).command(0x85, 0x40).data(0x02);

    Screen screen = bench.screen();
    assertThat(litRows(screen, 3)).containsExactly(0);
    assertThat(litRows(screen, 4)).containsExactly(31);
    assertThat(litRows(screen, 5)).containsExactly(1, 17);
  }
}
