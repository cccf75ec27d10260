package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Time.ms;
import static dev.comseg.bench.Time.us;
import static dev.comseg.bench.chips.OledBenches.isDark;
import static dev.comseg.bench.chips.OledBenches.ready;
import static dev.comseg.bench.chips.OledBenches.table2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Rs0012ClockTest {
  private static final int OSC_OFF = 0x11;
  private static final int OSC_ON = 0x15;

  @Test
  void theFrameRateFollowsTheFormulaForEveryFroft() {
    Bench bench = ready(RS0012, "16x2");
    for (int froft = 0; froft < 128; froft++) {
      assertThat(table2(bench, 0x80 | froft).screen().frameRate())
          .as("FROFT %d", froft)
          .isCloseTo(1_200_000.0 / ((320 + 8 * froft) * 16), within(1e-4));
    }
  }

  @Test
  void eachStepOfRtnLengthensThePeriodByFourPercentOfNominal() {
    Bench bench = ready(RS0012, "16x2");
    for (int rtn = 0; rtn < 16; rtn++) {
      assertThat(table2(bench, 0x50 | rtn).screen().frameRate())
          .as("RTN %d", rtn)
          .isCloseTo(1_200_000.0 / (536 * 16) / (1 + 0.04 * (rtn - 8)), within(1e-4));
    }
  }

  @Test
  void withTheOscillatorOffTheScanStandsStillButWritesAreTaken() {
    Bench bench = ready(RS0012, "16x2").text("a").command(OSC_OFF);
    long com = bench.probe("master.com").get();

    bench.text("b").pass(ms(3));

    assertThat(bench.probe("master.com").get()).isEqualTo(com);
    assertThat(bench.screen().frameRate()).isZero();
    assertThat(isDark(bench.screen())).isTrue();
    assertThat(bench.command(OSC_ON).screen().row(1)).isEqualTo("ab");
  }

  @Test
  void aClearWaitsForTheOscillatorAndOnlyOscOnGetsPastIt() {
    Bench bench = ready(RS0012, "16x2").command(OSC_OFF, 0x01).pass(ms(10));

    bench.text("x").data(OSC_ON).command(0x85, OSC_ON).pass(ms(1.5)).text("y");

    assertThat(bench.screen().row(1)).isEqualTo("y");
  }

  @Test
  void oscOffIsRefusedDuringAClearLikeAnyOtherWrite() {
    Bench bench = ready(RS0012, "16x2").pace(us(10)).command(0x01, OSC_OFF);

    assertThat(bench.screen().frameRate()).isPositive();
  }

  @Test
  void resetbRestartsTheOscillatorAtItsNominalRate() {
    Bench bench = table2(ready(RS0012, "16x2"), 0x5F, 0x80).command(OSC_OFF);

    assertThat(bench.reset().screen().frameRate()).isCloseTo(1_200_000.0 / (536 * 8), within(1e-4));
  }

  @Test
  void withClsLowTheOscPinIsTheClockAndIgnoresOscOffAndRtn() {
    Bench bench = Bench.of(Setup.of(RS0012).withExternalClock().withFosc(1_000_000)).initialised();

    Screen screen = table2(bench, 0x5F).command(OSC_OFF).text("ext").screen();

    assertThat(bench.probe("master.osc_oe").isHigh()).isFalse();
    assertThat(screen.row(1)).isEqualTo("ext");
    assertThat(screen.frameRate()).isCloseTo(1_000_000.0 / (536 * 16), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"8, 1497.4, ''", "8, 1500, x", "15, 1916.7, ''", "15, 1920, x"})
  void clearTakes1500MicrosecondsAndAtMostThreeClocksLess(int rtn, double wait, String shown) {
    Bench bench = table2(ready(RS0012, "16x2"), 0x50 | rtn);

    bench.pace(us(wait)).command(0x01).text("x");

    assertThat(bench.screen().row(1)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"9997, 0", "10000, 5"})
  void thePowerOnResetTakesTenMilliseconds(int microseconds, int address) {
    Bench bench = Bench.of(RS0012).pass(us(microseconds)).command(0x85);

    assertThat(bench.pass(ms(1)).status()).isEqualTo(address);
  }

  @Test
  void twoMicrosecondsAfterResetbItTakesInstructions() {
    Bench bench = ready(RS0012, "16x2").set(Pin.RESETB, false).pass(us(2.5));

    assertThat(bench.set(Pin.RESETB, true).pass(us(2)).command(0x85).status()).isEqualTo(5);
  }
}
