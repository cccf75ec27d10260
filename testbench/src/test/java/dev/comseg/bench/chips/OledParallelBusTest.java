package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Time.ms;
import static dev.comseg.bench.Time.ns;
import static dev.comseg.bench.Time.us;
import static dev.comseg.bench.chips.OledBenches.ready;
import static dev.comseg.bench.chips.OledBenches.table2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.chips.OledBenches.OnBothChips;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The 6800 and 8080 ports. */
class OledParallelBusTest {
  private static final String TEXT = "Not one of these bytes gets lost";

  static Stream<Arguments> ports() {
    return Stream.of(RS0012, WS0010)
        .flatMap(
            chip ->
                Stream.of(Bus.M6800_8, Bus.M6800_4, Bus.I8080_8, Bus.I8080_4)
                    .map(bus -> Arguments.of(chip, bus)));
  }

  @ParameterizedTest
  @MethodSource("ports")
  void withCsbHighStrobesDoNothingAndTheBusFloats(Chip chip, Bus bus) {
    Bench bench = ready(chip, bus).text("a").select(false, false);

    bench.text("b").nibble(0xC).read(1);
    assertThat(beginStatusRead(bench, bus).probe("master.db_oe").get()).isZero();
    endRead(bench, bus).pass(us(2));

    assertThat(bench.select(true, false).text("c").screen().row(1)).isEqualTo("ac");
  }

  @ParameterizedTest
  @MethodSource("ports")
  void readDataComesAfter180NanosecondsAndGoes10AfterTheStrobe(Chip chip, Bus bus) {
    boolean fourBit = Lines.isFourBit(bus);
    Bench bench = ready(chip, bus).command(0x80 | 0x55).setData(0x00);

    beginStatusRead(bench, bus).pass(ns(180) - 1);
    assertThat(bench.getData()).isZero();
    assertThat(bench.pass(1).getData()).isEqualTo(fourBit ? 0x50 : 0x55);
    assertThat(bench.probe("master.db_oe").get()).isEqualTo(fourBit ? 0xF0 : 0xFF);

    assertThat(endRead(bench.pass(us(1)), bus).pass(ns(10) - 1).getData()).isNotZero();
    assertThat(bench.pass(1).getData()).isZero();
    assertThat(bench.probe("master.db_oe").get()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "RS0012, M6800_8, E",
    "RS0012, I8080_8, WRB",
    "WS0010, M6800_8, E",
    "WS0010, I8080_8, WRB"
  })
  void dataIsTakenAsTheStrobeEnds(Chip chip, Bus bus, Pin strobe) {
    boolean active = strobe == Pin.E;
    Bench bench = ready(chip, bus).set(Pin.RS, true).setData('x').pass(us(1));

    bench.set(strobe, active).pass(us(1)).setData('y').pass(us(1));
    bench.set(strobe, !active).pass(us(1)).setData('z');

    assertThat(bench.screen().row(1)).isEqualTo("y");
  }

  @OnBothChips
  void readsAndWritesShareTheNibblePhase(Chip chip) {
    Bench bench = ready(chip, Bus.M6800_4).command(0x80 | 0x2B);

    bench.nibble(0xC);

    assertThat(bench.status()).as("the low half of AC, then the high").isEqualTo(0xB2);
  }

  @OnBothChips
  void onFourWiresInEightBitModeTheLowBitsReadAsZero(Chip chip) {
    Bench bench = Bench.of(Setup.of(chip).withBus(Bus.M6800_4)).pass(ms(500));

    bench.nibble(0xD).nibble(0x2);

    assertThat(bench.status()).isEqualTo(0x50);
  }

  @ParameterizedTest
  @CsvSource({"M6800_8, 500", "I8080_8, 500", "M6800_4, 1000", "I8080_4, 1000"})
  void aWs0010LosesNoStrobeAt2MegahertzOnIts250KilohertzOscillator(Bus bus, int byteNanoseconds) {
    assertTakesBackToBack(ready(WS0010, bus), ns(byteNanoseconds));
  }

  @ParameterizedTest
  @CsvSource({"M6800_8, 850", "I8080_8, 850", "M6800_4, 1000", "I8080_4, 1000"})
  void anRs0012LosesNoneAtItsShortestCycleAtAnyRtn(Bus bus, int byteNanoseconds) {
    Bench bench = ready(RS0012, bus);
    for (int rtn = 0; rtn < 16; rtn++) {
      assertTakesBackToBack(table2(bench, 0x50 | rtn).command(0x01), ns(byteNanoseconds));
    }
  }

  private static void assertTakesBackToBack(Bench bench, long perByte) {
    long start = bench.now();
    bench.pace(perByte).command(0x80).text(TEXT.substring(0, 16));
    bench.command(0xC0).text(TEXT.substring(16)).pace(0);

    assertThat(bench.now() - start).isEqualTo(34 * perByte);
    assertThat(String.join("", bench.screen().text())).isEqualTo(TEXT);
    assertThat(bench.errors()).isEmpty();
  }

  private static Bench beginStatusRead(Bench bench, Bus bus) {
    bench.releaseData().set(Pin.RS, false);
    return Lines.is8080(bus)
        ? bench.pass(us(1)).set(Pin.RDB, false)
        : bench.set(Pin.RW, true).pass(us(1)).set(Pin.E, true);
  }

  private static Bench endRead(Bench bench, Bus bus) {
    return Lines.is8080(bus) ? bench.set(Pin.RDB, true) : bench.set(Pin.E, false);
  }
}
