package dev.comseg.bench.check;

import static dev.comseg.bench.Bus.PCF8574;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Rule.ADDRESS_SETUP;
import static dev.comseg.bench.Rule.BUS_CONTENTION;
import static dev.comseg.bench.Severity.ERROR;
import static dev.comseg.bench.Severity.WARNING;
import static dev.comseg.bench.check.Verdicts.ONE_NS;
import static dev.comseg.bench.check.Verdicts.assertMinimum;
import static dev.comseg.bench.check.Verdicts.only;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.bus.Lines;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What only a driver that moves the pins itself can do to a parallel bus. */
class StrobeTest {
  private static final int P0_RS = 1;
  private static final int P2_E = 1 << 2;

  private static final long AMPLE = Time.us(2);

  static Stream<BusLimit> limitsOfZero() {
    return BusLimit.all().stream().filter(limit -> limit.time() == 0);
  }

  @ParameterizedTest
  @MethodSource("limitsOfZero")
  void aLimitOfZeroIsBrokenByAChangeInsideTheStrobe(BusLimit limit) {
    Finding finding = assertMinimum(limit.rule(), 0, time -> moveRsInside(limit, -time));

    assertThat(finding.message())
        .contains(
            limit.rule() == ADDRESS_SETUP
                ? " 1 ns after the strobe began"
                : " 1 ns before the strobe ended");
  }

  @Test
  void rwHasTheSetupTimeOfRs() {
    assertMinimum(
        ADDRESS_SETUP,
        Time.ns(20),
        time -> {
          Bench bench = Bench.of(WS0010).initialised().releaseData().pass(AMPLE);
          bench.set(Pin.RW, true).pass(time).set(Pin.E, true).pass(AMPLE);
          return bench.set(Pin.E, false).findings();
        });
  }

  @Test
  void aStrobeThatRestedHighIsAWarningAndNoBrokenLimit() {
    Bench bench = Bench.of(WS0010).initialised().setData('a').pass(AMPLE);

    bench.set(Pin.E, true).pass(Time.ms(5)).set(Pin.RS, true).pass(AMPLE).set(Pin.E, false);

    assertThat(only(bench.findings(), WARNING, ADDRESS_SETUP).message())
        .contains("5 ms into a strobe");
  }

  @Test
  void strobesForAnotherDeviceAreNotJudged() {
    Bench bench = Bench.of(WS0010).initialised().set(Pin.CSB, true);

    bench.set(Pin.E, true).pass(ONE_NS).setData(0x55).set(Pin.E, false);

    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void drivingTheDataLinesDuringAReadIsContention() {
    Bench bench = Bench.of(WS0010).initialised().setData(0);

    bench.set(Pin.RW, true).pass(AMPLE).set(Pin.E, true).pass(AMPLE).set(Pin.E, false);

    assertThat(only(bench.findings(), ERROR, BUS_CONTENTION).cure()).contains("inputs");
  }

  @Test
  void twoControllersThatAnswerDifferentlyAreContention() {
    Bench bench = Bench.of(Setup.of(WS0010).withPanel("100x32")).initialised();
    bench.status();
    assertThat(bench.findings()).isEmpty();

    bench.select(true, false).command(0x85).select(true, true).status();

    assertThat(only(bench.findings(), ERROR, BUS_CONTENTION).message())
        .contains("Both controllers");
  }

  @Test
  void aBackpackThatRaisesRsAndETogetherHasNoSetupTime() {
    Bench bench = Bench.of(Setup.of(WS0010).withBus(PCF8574)).initialised();
    int four = 0x40;
    int strobe = four | P0_RS | P2_E;

    bench.set(Pin.SDA, false).pass(AMPLE); // START
    for (int value : new int[] {0x27 << 1, strobe, four | P0_RS, strobe, four | P0_RS}) {
      for (int bit = Byte.SIZE; bit >= 0; bit--) {
        bench.set(Pin.SCL, false).set(Pin.SDA, ((value << 1 | 1) >> bit & 1) != 0).pass(AMPLE);
        bench.set(Pin.SCL, true).pass(AMPLE);
      }
    }

    assertThat(only(bench.findings(), ERROR, ADDRESS_SETUP).measured()).hasValue(0);
    assertThat(bench.screen().row(1)).isEqualTo("D");
  }

  /** Writes a byte with RS rising so long after each strobe begins, or before it ends. */
  private static List<Finding> moveRsInside(BusLimit limit, long inside) {
    Bus bus = limit.setup().bus();
    boolean i8080 = Lines.is8080(bus);
    Pin strobe = i8080 ? Pin.WRB : Pin.E;
    Bench bench = Bench.of(limit.setup()).initialised().setData(0x44);
    for (int i = 0; i < (Lines.isFourBit(bus) ? 2 : 1); i++) {
      bench.set(Pin.RS, false).pass(AMPLE);
      if (limit.rule() == ADDRESS_SETUP) {
        bench.set(strobe, !i8080).pass(inside).set(Pin.RS, true).pass(AMPLE);
      } else {
        bench.set(strobe, !i8080).pass(AMPLE).set(Pin.RS, true).pass(inside);
      }
      bench.set(strobe, i8080).pass(AMPLE);
    }
    return bench.findings();
  }
}
