package dev.comseg.bench.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void trafficThatIsRightButNoProseHasNoFault(boolean fourBit) {
    Random random = new Random(1);
    for (int run = 0; run < 150; run++) {
      RandomTraffic traffic =
          run % 5 == 0
              ? RandomTraffic.typical(random, fourBit)
              : RandomTraffic.unusual(random, fourBit);

      assertThat(verdict(traffic, fourBit, levels -> levels)).as("run %d", run).isEmpty();
    }
  }

  @Test
  void uncrossingGivesBackEveryByte() {
    RandomTraffic traffic = new RandomTraffic(false).command(0x38, 0x0C, 0x01, 0x06).text("Filter");
    IntUnaryOperator rotated =
        levels -> (levels & ~0x07) | (levels << 1 & 0x06) | (levels >> 2 & 1);

    Diagnosis.Verdict verdict = verdict(traffic, false, rotated).orElseThrow();

    assertThat(verdict.meant().values()).isEqualTo(traffic.strobes());
  }

  @Test
  void aLineThatOnlyTheTextUsesIsFoundByTheText() {
    RandomTraffic traffic =
        new RandomTraffic(false).command(0x38, 0x0C, 0x01, 0x06).text("Water level is low");

    assertThat(verdict(traffic, false, levels -> levels & ~0x40).orElseThrow().fault())
        .isEqualTo(new WireFault.Stuck(6, false));
  }

  @Test
  void theStartUpAloneShowsACrossingWhereTheTextIsNoWords() {
    RandomTraffic traffic =
        new RandomTraffic(false).command(0x38, 0x0C, 0x01, 0x06).text("X7Q2-K9 zz81 qk");

    assertThat(
            verdict(traffic, false, Injection.crossed(0, 1).apply()).orElseThrow().meant().values())
        .isEqualTo(traffic.strobes());
  }

  @Test
  void aStuckLineThatKeepsTheDisplayOffIsFoundAmongPatternsAlone() {
    RandomTraffic traffic =
        new RandomTraffic(false).command(0x30, 0x30, 0x38, 0x06, 0x0C, 0x01, 0x40);
    new Random(1).ints(64, 0, 32).forEach(row -> traffic.text(Character.toString(row)));
    traffic.command(0x80).text("\0\1\2\3");

    assertThat(verdict(traffic, false, levels -> levels & ~0x08).orElseThrow().fault())
        .isEqualTo(new WireFault.Stuck(3, false));
  }

  @Test
  void aLongRunIsRepairedToItsEnd() {
    RandomTraffic traffic = new RandomTraffic(false).command(0x38, 0x0C, 0x01, 0x06);
    for (int count = 0; count < 40; count++) {
      traffic.command(0x80).text("Waiting for card " + count);
    }

    assertThat(
            verdict(traffic, false, Injection.crossed(4, 5).apply()).orElseThrow().meant().values())
        .isEqualTo(traffic.strobes());
  }

  @Test
  void textAfterAForgottenAddressIsTheFirmwaresFaultAndNotDb7s() {
    RandomTraffic traffic = new RandomTraffic(false).command(0x38, 0x0C, 0x01, 0x06, 0x40);
    traffic.text("\u0004\u000E\u001F\u0004\u0004\u0004\u0004\u0000").text("Going up to floor six");

    assertThat(verdict(traffic, false, levels -> levels)).isEmpty();
  }

  @Test
  void firmwareThatForgetsAStepOfItsStartUpIsNotBlamedOnTheWires() {
    for (boolean fourBit : List.of(true, false)) {
      for (int[] steps : new int[][] {{0x01, 0x06}, {0x08, 0x01, 0x06}, {0x03, 0x01}, {0x0C}, {}}) {
        for (String text : List.of("", "Hi", "12:30", "Pump ready now")) {
          RandomTraffic traffic = new RandomTraffic(fourBit).wakeUp(3, 3, 3, fourBit ? 2 : 3);
          traffic.command(traffic.functionSet()).command(steps).text(text);

          assertThat(verdict(traffic, fourBit, levels -> levels))
              .as("%s", traffic.strobes())
              .isEmpty();
        }
      }
    }
  }

  private static Optional<Diagnosis.Verdict> verdict(
      RandomTraffic traffic, boolean fourBit, IntUnaryOperator fault) {
    LevelLog log = new LevelLog(4096);
    List<Integer> levels = traffic.levels();
    for (int i = 0; i < levels.size(); i++) {
      log.add(i, fault.applyAsInt(levels.get(i)));
    }
    Pinout wired = Pinout.strobedBy(Pinout.STROBE, false);
    for (int pin = fourBit ? 4 : 0; pin < Pinout.STROBE; pin++) {
      wired = wired.with(pin, pin);
    }
    return new Diagnosis(log, wired).verdict();
  }
}
