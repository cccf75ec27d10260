package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.SPI3;
import static dev.comseg.bench.Bus.SPI4;
import static dev.comseg.bench.chips.Rw1067Boards.ALPHABET;
import static dev.comseg.bench.chips.Rw1067Boards.lcd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Time;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The 4-pin and 3-pin serial ports. */
class Rw1067SerialTest {
  private static final long HALF_CLOCK = Time.ns(600);

  @Test
  void bitsComeHighestFirstOnRisingSclkAndRsCountsAtTheEighth() {
    Bench bench = lcd(SPI4, "16x2").set(Pin.RS, false).set(Pin.CSB, false);

    send(bench, 'K' >> 1, 7);
    send(bench.set(Pin.RS, true), 'K', 1);

    assertThat(bench.screen().row(1)).isEqualTo("K");
  }

  @Test
  void aHighCsbIgnoresClocksAndDropsHalfAByte() {
    Bench bench = lcd(SPI4, "16x2").set(Pin.RS, true);

    send(bench, 'x', 8);
    send(bench.set(Pin.CSB, false), 0b101, 3);
    bench.set(Pin.CSB, true).pass(HALF_CLOCK).text("y");

    assertThat(bench.screen().row(1)).isEqualTo("y");
  }

  @ParameterizedTest
  @CsvSource({"0x00, 1", "0x01, 2", "0x02, 3", "0x03, 4", "0x4F, 80"})
  void table6MakesSdPlusOneBytesData(int sd, int count) {
    Bench bench = lcd(SPI3, "40x2").command(0x34, 0x80 | sd);

    // With no RS, the host's instructions and data look the same.
    IntStream.range(0, count).forEach(i -> bench.command('0'));
    bench.command(0x30, 0x0C);

    assertThat(String.join("", bench.screen().text()).stripTrailing()).isEqualTo("0".repeat(count));
  }

  @Test
  void onAParallelBusADataLengthDoesNothing() {
    assertThat(lcd().command(0x34, 0x83, 0x30, 0x82).text("a").screen().row(1)).isEqualTo("  a");
  }

  @Test
  void theHostAnnouncesDataItselfAndLeavesTheModeBits() {
    Bench bench = lcd(SPI3, "16x2").command(0x32, 0x34, 0x12, 0x32);

    bench.text(ALPHABET.repeat(3)).command(0x18);

    assertThat(bench.screen().text()).containsExactly("ABCDEFGHIJKLMNOP", "BCDEFGHIJKLMNOPQ");
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void theHostDoesNotRepeatTheScriptsAnnouncement() {
    Bench bench = lcd(SPI3, "16x2").command(0x34, 0x81);
    long start = bench.now();

    bench.text("ab");

    assertThat(bench.now() - start).isLessThan(Time.us(3 * 43));
    assertThat(bench.screen().row(1)).isEqualTo("ab");
  }

  @ParameterizedTest
  @EnumSource(names = {"SPI3", "SPI4"})
  void theSerialPortCannotBeRead(Bus bus) {
    assertThatIllegalArgumentException()
        .isThrownBy(lcd(bus, "16x2")::status)
        .withMessageContaining("cannot be read");
  }

  /** Each bit stands only around the rising edge. */
  private static void send(Bench bench, int bits, int count) {
    for (int i = count - 1; i >= 0; i--) {
      boolean bit = (bits >> i & 1) != 0;
      bench
          .set(Pin.SDI, !bit)
          .set(Pin.SCL, false)
          .pass(HALF_CLOCK)
          .set(Pin.SDI, bit)
          .pass(HALF_CLOCK);
      bench.set(Pin.SCL, true).pass(HALF_CLOCK);
    }
  }
}
