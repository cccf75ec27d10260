package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Time.ns;
import static dev.comseg.bench.Time.us;
import static dev.comseg.bench.chips.OledBenches.ready;
import static dev.comseg.bench.chips.OledSerialWires.INSTRUCTION;
import static dev.comseg.bench.chips.OledSerialWires.READ;
import static dev.comseg.bench.chips.OledSerialWires.STATUS;
import static dev.comseg.bench.chips.OledSerialWires.WRITE;
import static dev.comseg.bench.chips.OledSerialWires.bitsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

@ParameterizedClass
@CsvSource({"RS0012, true", "RS0012, false", "WS0010, true", "WS0010, false"})
class OledSerialBusTest {
  private final Chip chip;
  private final Bench bench;
  private final OledSerialWires wires;

  OledSerialBusTest(Chip chip, boolean sclIdlesHigh) {
    this.chip = chip;
    bench = ready(chip, Bus.SPI);
    wires = new OledSerialWires(bench, sclIdlesHigh);
  }

  @Test
  void aFrameActsAtItsLastClockWithoutWaitingForCsb() {
    bench.set(Pin.CSB, false).pass(us(1));
    String frame = WRITE + bitsOf('A');

    wires.clock(frame.substring(0, 9));
    assertThat(bench.screen().row(1)).isEmpty();
    wires.clock(frame.substring(9));
    assertThat(bench.screen().row(1)).isEqualTo("A");
  }

  @Test
  void bareBytesFollowADataFrameUntilCsbRises() {
    wires.frame(WRITE + bitsOf('a', 'b', 'c'));
    wires.frame(INSTRUCTION + bitsOf(0x85));
    wires.frame(WRITE + bitsOf('d'));

    assertThat(bench.screen().row(1)).isEqualTo("abc  d");
  }

  @Test
  void instructionsChainEachWithItsPrefix() {
    wires.frame(INSTRUCTION + bitsOf(0xC3) + INSTRUCTION + bitsOf(0x04) + WRITE + bitsOf('a', 'b'));

    assertThat(bench.screen().row(2)).isEqualTo("  ba");
  }

  @Test
  void leftoverBitsAreDroppedWhenCsbRises() {
    for (int leftover = 1; leftover < 8; leftover++) {
      wires.frame(WRITE + bitsOf('0' + leftover) + "1".repeat(leftover));
      wires.frame((INSTRUCTION + bitsOf(0xFF)).substring(0, leftover + 2));
    }

    assertThat(bench.screen().row(1)).isEqualTo("1234567");
  }

  @Test
  void clocksDoNothingWhileCsbIsHigh() {
    assertThat(wires.clock(WRITE + bitsOf('x') + READ + bitsOf(0, 0))).matches("z+");
    wires.frame(WRITE + bitsOf('y'));

    assertThat(bench.screen().row(1)).isEqualTo("y");
  }

  @Test
  void aReadIsThePrefixADummyByteAndThenTheRam() {
    assertThat(wires.frame(WRITE + bitsOf('H', 'i', 0xA5))).matches("z+");
    wires.frame(INSTRUCTION + bitsOf(0x80));

    assertThat(wires.frame(READ + bitsOf(0, 0, 0, 0)))
        .matches("zz[01]{8}" + bitsOf('H', 'i', 0xA5));
    assertThat(bench.probe("master.db_oe").get()).isZero();
  }

  @Test
  void onlyTheWs0010PutsADummyByteBeforeTheStatus() {
    int dummyBits = chip == WS0010 ? 8 : 0;
    wires.frame(INSTRUCTION + bitsOf(0xC5));

    String sdo = wires.frame(STATUS + "0".repeat(dummyBits + 8) + WRITE + bitsOf('x'));

    assertThat(sdo).matches("zz[01]{" + dummyBits + "}" + bitsOf(0x45) + "z{10}");
    assertThat(bench.screen().row(2)).isEqualTo("     x");
  }

  @Test
  void sdoChanges80NanosecondsAfterSclFalls() {
    wires.frame(INSTRUCTION + bitsOf(0x80 | 0x40));
    bench.set(Pin.CSB, false).pass(us(1));
    wires.clock(STATUS + "0".repeat(chip == WS0010 ? 8 : 0));
    bench.set(Pin.SCL, false).pass(us(1)).set(Pin.SCL, true).pass(us(1));

    assertThat(bench.set(Pin.SCL, false).pass(ns(80) - 1).get(Pin.SDO)).isFalse();
    assertThat(bench.pass(1).get(Pin.SDO)).isTrue();
  }

  @Test
  void theDataLengthBitDoesNotMatter() {
    wires.frame(INSTRUCTION + bitsOf(0x28) + WRITE + bitsOf('o', 'k'));

    assertThat(bench.screen().row(1)).isEqualTo("ok");
  }
}
