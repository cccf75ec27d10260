package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_4;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Rule.CYCLE_TIME;
import static dev.comseg.bench.Rule.RESET_RECOVERY;
import static dev.comseg.bench.chips.Rw1067Boards.cell;
import static dev.comseg.bench.chips.Rw1067Boards.lcd;
import static dev.comseg.bench.chips.Rw1067Boards.overABlink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Execution times, the busy flag and reset. */
class Rw1067BusyTest {
  private static final long CLOCK = Time.seconds(1 / 270e3);
  private static final long STEP = Time.ns(100);

  @ParameterizedTest(name = "{1} after {0} takes {2} us")
  @CsvSource({
    "0x30, 0x01, 1530", "0x34, 0x01, 1530", "0x30, 0x02, 1530", "0x34, 0x02, 37", "0x30, 0x06, 37",
        "0x30, 0x0C, 37",
    "0x34, 0x08, 37", "0x30, 0x18, 37", "0x34, 0x10, 37", "0x30, 0x30, 37", "0x30, 0x40, 37",
        "0x34, 0x80, 37"
  })
  void anInstructionIsBusyForItsTime(int functionSet, int code, int microseconds) {
    assertBusyFor(Time.us(microseconds), bench -> bench.command(functionSet).pace(1).command(code));
  }

  @Test
  void aRamWriteOrReadIsBusyFor43Microseconds() {
    assertBusyFor(Time.us(43), bench -> bench.pace(1).data('a'));
    assertBusyFor(Time.us(43), bench -> bench.pace(1).timing(CYCLE_TIME, 0).read(1));
  }

  @Test
  void xresetIsBusyFor10MillisecondsLikePowerOn() {
    assertBusyFor(Time.ms(10), bench -> bench.timing(RESET_RECOVERY, 0).reset());
    assertThat(timeUntilReady(Bench.of(RW1067))).isBetween(Time.ms(10) - 3 * CLOCK, Time.ms(10));
  }

  @Test
  void busyIsCountedOnTheOscillator() {
    Bench bench = Bench.of(Setup.of(RW1067).withFosc(135_000)).initialised().pace(1).command(0x01);

    assertThat(timeUntilReady(bench)).isBetween(Time.ms(3.06) - 6 * CLOCK, Time.ms(3.06));
  }

  @Test
  void aBusyChipGivesItsStatusAndTakesNothingElse() {
    Bench bench = lcd().pace(Time.us(2)).command(0x85).text("x").command(0x08);
    bench.read(1);

    assertThat(bench.status()).isEqualTo(0x80 | 0x05);
    assertThat(bench.pass(Time.us(43)).text("y").screen().row(1)).isEqualTo("     y");
  }

  @ParameterizedTest
  @CsvSource({"0.4, ''", "0.5, a"})
  void halfAClockMustPassAfterTheFlagFalls(double clocks, String row) {
    Bench bench = lcd().pace(1).command(0x06);

    timeUntilReady(bench);
    bench.pass(Math.round(clocks * (double) CLOCK)).text("a");

    assertThat(bench.screen().row(1)).isEqualTo(row);
  }

  @Test
  void onFourBitsTheFlagRisesAfterTheSecondNibble() {
    Bench bench = lcd(M6800_4, "16x2").pace(1).nibble(0x8);
    assertThat(bench.probe("master.timer.flag").isHigh()).isFalse();

    assertThat(bench.nibble(0x5).status()).isEqualTo(0x80 | 0x05);
  }

  @Test
  void xresetRestoresEverySettingOfThePowerOnList() {
    Bench used = lcd(M6800_4, "16x2").command(0x40).data(0x9F).command(0x85).text("old");
    used.command(0x18, 0x05, 0x0F, 0x24, 0x13, 0x23, 0x26, 0x1F, 0x07, 0x0B, 0x03).reset();

    assertThat(used.screen().dots().toString()).as("D = 0").doesNotContain("#");
    used.nibble(0x2).command(0x0C).text("new").data(0); // one nibble is a whole byte: IF = 1
    for (Screen frame : overABlink(used)) {
      assertThat(frame.row(1)).startsWith("new").hasSize(4);
      assertThat(frame.frameRate()).as("NW = 0").isCloseTo(79.4, within(0.05));
      assertThat(cell(frame, 3)).as("BE = 0").startsWith(0x1F, 0);
      assertThat(cell(frame, 4)).as("no cursor").containsOnly(0);
    }
    assertThat(used.command(0x22, 0x18).screen().row(1)).as("DS = 0000").startsWith("new");
  }

  @Test
  void xresetEndsAReversedDisplay() {
    Bench bench = lcd().command(0x31).reset();

    assertThat(bench.command(0x0C).screen().dots().toString()).doesNotContain("#");
  }

  @Test
  void xresetIsIgnoredDuringThePowerOnReset() {
    Bench bench = Bench.of(RW1067).pass(Time.ms(4)).set(Pin.RESETB, false);

    bench.pass(Time.ms(1)).set(Pin.RESETB, true);

    assertThat(timeUntilReady(bench)).isLessThanOrEqualTo(Time.ms(5));
  }

  /**
   * The flag and its half clock end within the datasheet's time, at any phase of the oscillator.
   */
  private static void assertBusyFor(long time, Consumer<Bench> start) {
    for (int quarter = 0; quarter < 4; quarter++) {
      Bench bench = lcd().pass(quarter * CLOCK / 4);
      start.accept(bench);
      assertThat(timeUntilReady(bench)).isBetween(time - 3 * CLOCK, time - CLOCK / 2 + STEP);
    }
  }

  /** Watches DB7 with E held high. */
  private static long timeUntilReady(Bench bench) {
    long start = bench.now();
    bench.releaseData().set(Pin.RS, false).set(Pin.RW, true).set(Pin.E, true).pass(STEP);
    while (bench.get(Pin.DB7) && bench.now() - start < Time.ms(11)) {
      bench.pass(STEP);
    }
    return bench.set(Pin.E, false).now() - start;
  }
}
