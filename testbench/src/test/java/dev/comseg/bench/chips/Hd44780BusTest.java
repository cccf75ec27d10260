package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_4;
import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.chips.Hd44780Boards.CLOCK;
import static dev.comseg.bench.chips.Hd44780Boards.module;
import static dev.comseg.bench.chips.Hd44780Boards.powered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The busy flag, the status and the nibbles of the HD44780U and the ST7066U. */
class Hd44780BusTest {
  private static final long POLL = Time.ns(100);

  /** A pace at which the bench waits for nothing. */
  private static final long HASTY = Time.us(1.2);

  @ParameterizedTest
  @CsvSource({"0x01, 410", "0x02, 410", "0x06, 10", "0x14, 10", "0x38, 10", "0x80, 10", "0x00, 0"})
  void anInstructionIsBusyForItsClocks(int code, int clocks) {
    for (Chip chip : List.of(HD44780, Chip.ST7066U)) {
      Bench bench = module(chip, "16x2").pass(Time.ms(2)).pace(HASTY).command(code);

      long busy = watchStatusUntil(bench, status -> status < 0x80);

      // The strobe falls anywhere within a clock, and the bench spends up to one more on its cycle.
      assertThat(busy / CLOCK).as(chip.id()).isBetween(clocks - 1.5, clocks + 0.5);
    }
  }

  @ParameterizedTest
  @CsvSource({"HD44780, 10", "ST7066U, 40"})
  void theInternalResetIsBusyAndTakesNoWrite(Chip chip, int milliseconds) {
    Bench bench = Bench.of(chip).pace(HASTY).pass(Time.ms(9)).command(0x85);

    watchStatusUntil(bench, status -> status < 0x80);

    assertThat(bench.now()).isCloseTo(Time.ms(milliseconds), within(Time.us(4)));
    assertThat(bench.getData()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"HD44780, 1.5", "ST7066U, 0"})
  void afterDataAcIsNewTaddAfterTheBusyFlagFalls(Chip chip, double clocks) {
    Bench bench = module(chip, "16x2").command(0x85).pass(Time.ms(1)).pace(HASTY).data('A');

    watchStatusUntil(bench, status -> status < 0x80);
    long ready = bench.now();
    while (bench.getData() == 0x05) {
      bench.pass(POLL);
    }

    assertThat(bench.getData()).isEqualTo(0x06);
    assertThat((double) (bench.now() - ready)).isCloseTo(clocks * CLOCK, within((double) POLL));
  }

  @ParameterizedTest
  @EnumSource(names = {"HD44780", "ST7066U"})
  void writes45MicrosecondsApartWorkAt270KilohertzAndAreRefusedAt190(Chip chip) {
    Bench nominal = Bench.of(chip).initialised().pass(Time.ms(3));
    Bench slow = Bench.of(Setup.of(chip).withFosc(190_000)).initialised().pass(Time.ms(3));

    nominal.pace(Time.us(45)).text("ABCDEF");
    slow.pace(Time.us(45)).text("ABCDEF");

    assertThat(nominal.screen().text().get(0)).startsWith("ABCDEF ");
    assertThat(nominal.findings()).isEmpty();
    assertThat(slow.screen().text().get(0)).startsWith("ACE ");
    assertThat(slow.errors()).extracting(Finding::rule).containsExactly(Rule.WRITE_WHILE_BUSY);
  }

  @Test
  void openDataLinesReadAsOnes() {
    Bench bench = powered(HD44780, M6800_4, "16x2");

    bench.nibble(0x0).nibble(0x2); // 0F switches the display on, and 2F chooses two lines
    bench.command(0xC0).text("Hi").command(0x80 | 0x20);

    assertThat(bench.screen().text().get(1)).startsWith("Hi ");
  }

  @ParameterizedTest
  @EnumSource(names = {"HD44780", "ST7066U"})
  void aReadWhileBusyGivesDrAndStartsNothing(Chip chip) {
    Bench bench = powered(chip, M6800_8, "16x2").text("AB").pass(Time.ms(1)).pace(HASTY);

    assertThat(bench.command(0x80).read(2)).containsExactly((int) 'A', (int) 'A');
    assertThat(bench.pass(Time.us(50)).status()).isZero();
  }

  /** Holds E high for a status read, and returns how long it took until the status was so. */
  private static long watchStatusUntil(Bench bench, IntPredicate condition) {
    long began = bench.now();
    bench.releaseData().set(Pin.RS, false).set(Pin.RW, true).pass(POLL).set(Pin.E, true);
    bench.pass(2 * POLL);
    while (!condition.test(bench.getData())) {
      bench.pass(POLL);
    }
    return bench.now() - began;
  }
}
