package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Time.ms;
import static dev.comseg.bench.Time.ns;
import static dev.comseg.bench.Time.us;
import static dev.comseg.bench.chips.OledBenches.isDark;
import static dev.comseg.bench.chips.OledBenches.ready;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the WS0010 has beyond the RS0012, or does otherwise. */
class Ws0010InstructionTest {
  private static final int BUSY = 0x80;

  private final Bench bench = ready(WS0010, "20x2");

  @Test
  void clearAlsoReturnsHomeAndSetsIncrementButKeepsTheShiftBit() {
    bench.text("Hello").command(0x1C, 0x05, 0x01);

    assertThat(bench.text("abc").status()).isEqualTo(3);
    assertThat(bench.command(0x1C, 0x1C, 0x1C).screen().row(1)).isEqualTo("abc");
  }

  @Test
  void theBusyFlagFallsDuringOneReadStrobe6200MicrosecondsAfterEveryClear() {
    for (int pause = 1; pause <= 3; pause++) {
      bench.pass(ms(pause)).set(Pin.RS, false).set(Pin.RW, false).setData(0x01).pass(us(1));
      long start = bench.set(Pin.E, true).pass(us(1)).set(Pin.E, false).now();

      assertThat(endOfBusy(bench) - start).isBetween(ms(6.2) - us(12), ms(6.2));
      bench.set(Pin.E, false);
    }
  }

  @Test
  void itIsBusyForTenMillisecondsAfterPowerOnAndAfterResetb() {
    assertThat(endOfBusy(Bench.of(WS0010))).isBetween(ms(10) - us(12), ms(10));

    long start = bench.set(Pin.RESETB, false).pass(us(3)).set(Pin.RESETB, true).now();
    assertThat(endOfBusy(bench) - start).isBetween(ms(10) - us(12), ms(10));
  }

  @Test
  void noOtherInstructionMakesItBusy() {
    bench.pace(ns(500));
    for (int code = 0x02; code <= 0xFF; code++) {
      boolean selectsFourBits = code >> 4 == 0x2;
      assertThat(bench.command(selectsFourBits ? 0x38 : code).status()).isLessThan(BUSY);
    }
  }

  @Test
  void whileBusyItGivesItsStatusAndRefusesAllElse() {
    bench.pace(us(10)).command(0x01, 0x85, 0x08).text("x").read(1);

    assertThat(bench.status()).isEqualTo(BUSY);
    assertThat(bench.pass(ms(6.2)).text("y").screen().row(1)).isEqualTo("y");
  }

  @Test
  void aByteIsJudgedAtItsSecondNibble() {
    Bench narrow = ready(WS0010, Bus.M6800_4).pace(us(10)).command(0x01);

    narrow.nibble(0x8).pass(ms(6.2)).nibble(0x5);

    assertThat(narrow.status()).isEqualTo(5);
  }

  @ParameterizedTest
  @EnumSource(names = {"M6800_8", "M6800_4", "I8080_8", "I8080_4"})
  void aParallelReadNeedsNoDummyAfterAnAddressOrACursorShift(Bus bus) {
    Bench reading = ready(WS0010, bus).text("Hello").command(0x40).data(0xF1, 0x02);

    assertThat(reading.command(0x40).read(2)).containsExactly(0xF1, 0x02);
    assertThat(reading.command(0x81).read(2)).containsExactly((int) 'e', (int) 'l');
    assertThat(reading.text("L").command(0x10).read(2)).containsExactly((int) 'L', (int) 'o');
  }

  @Test
  void theFirstReadAfterAWriteIsNotTheRam() {
    bench.text("abcd").command(0x80).text("X");

    assertThat(bench.read(2)).containsExactly((int) 'X', (int) 'c');
  }

  @Test
  void code03IsReturnHome() {
    assertThat(bench.text("ab").command(0x1C, 0x03).text("X").screen().row(1)).isEqualTo("Xb");
  }

  @Test
  void pwrSwitchesThePanelSupplyUnlessThatComesFromOutside() {
    assertThat(isDark(bench.text("on").command(0x13).screen())).isTrue();
    assertThat(bench.command(0x17).screen().row(1)).isEqualTo("on");

    Bench supplied = Bench.of(Setup.of(WS0010).withV16(12)).initialised();
    assertThat(supplied.text("on").command(0x13).screen().row(1)).isEqualTo("on");
  }

  @Test
  void theShlPinLowMirrorsTheSegLinesOfEachChip() {
    Bench mirrored = Bench.of(Setup.of(WS0010).withPanel("40x2").withShl(false)).initialised();

    mirrored.command(0x40).data(0x10).command(0x80).data(0).command(0x80 | 21).data(0);

    assertThat(mirrored.screen().dots().get(0)).matches("\\.{99}#\\.{94}#\\.{5}");
  }

  /** Holds one status read open until DB7 falls, and returns that time. */
  private static long endOfBusy(Bench bench) {
    bench.pass(us(1)).releaseData().set(Pin.RS, false).set(Pin.RW, true).pass(us(1));
    bench.set(Pin.E, true).pass(us(1));
    long giveUp = bench.now() + ms(20);
    while (bench.get(Pin.DB7) && bench.now() < giveUp) {
      bench.pass(ns(250));
    }
    return bench.now();
  }
}
