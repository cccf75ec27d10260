package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Time.ms;
import static dev.comseg.bench.Time.us;
import static dev.comseg.bench.chips.OledBenches.bytes;
import static dev.comseg.bench.chips.OledBenches.cell;
import static dev.comseg.bench.chips.OledBenches.litRows;
import static dev.comseg.bench.chips.OledSerialWires.INSTRUCTION;
import static dev.comseg.bench.chips.OledSerialWires.WRITE;
import static dev.comseg.bench.chips.OledSerialWires.bitsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.bus.Lines;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The six programs in section 9 of Electronic Assembly's datasheet, on a microprocessor that moves
 * one pin a microsecond. Two slips of the listings are mended: they write 25 bytes of an 8-byte
 * pattern, and on four wires they send only the first half of each address.
 */
class Ws0010ReferenceProgramTest {
  private static final int[] ARROW = bytes("04 0E 15 04 04 04 04 04");
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRST";

  @ParameterizedTest
  @EnumSource(names = {"M6800_8", "I8080_8"})
  void theEightBitProgramsFillBothRows(Bus bus) {
    Microprocessor mpu = new Microprocessor(bus, "20x2");

    Arrays.stream(bytes("38 38 38 38 0C 06 02 01")).forEach(mpu::commandAndDelay);
    mainLoop(mpu::command, mpu::data);

    assertShowsLettersAndHoldsTheArrow(mpu.bench);
  }

  @ParameterizedTest
  @EnumSource(names = {"M6800_4", "I8080_4"})
  void theFourBitProgramsDoSoFromPowerOnAndAgainAfterARestart(Bus bus) {
    Microprocessor mpu = new Microprocessor(bus, "20x2");
    for (int run = 0; run < 2; run++) {
      Arrays.stream(bytes("00 00 00 00 00 20")).forEach(levels -> mpu.writeStrobe(false, levels));
      Arrays.stream(bytes("28 0C 06 02 01")).forEach(mpu::command);
      mainLoop(mpu::command, mpu::data);

      assertShowsLettersAndHoldsTheArrow(mpu.bench);
    }
  }

  @Test
  void theSerialProgramDoesSoWithoutReading() {
    Bench bench = Bench.of(Setup.of(WS0010).withBus(Bus.SPI).withPanel("20x2")).pass(ms(500));
    OledSerialWires wires = new OledSerialWires(bench, /* idlesHigh= */ false);
    IntConsumer command = code -> wires.frame(INSTRUCTION + bitsOf(code));

    Arrays.stream(bytes("38 06 02 01")).forEach(command);
    bench.pass(ms(30));
    command.accept(0x0C);
    command.accept(0x40);
    wires.frame(WRITE + bitsOf(ARROW));
    fillBothRows(command, value -> wires.frame(WRITE + bitsOf(value)));

    assertShowsLettersAndHoldsTheArrow(bench);
  }

  @Test
  void inTheGraphicProgramTheSameLoopDrawsColumnsFromX0AndX64() {
    Microprocessor mpu = new Microprocessor(Bus.M6800_8, "100x16");

    Arrays.stream(bytes("38 38 38 38 0C 06 1F 02 01")).forEach(mpu::commandAndDelay);
    mainLoop(mpu::command, mpu::data);

    Screen screen = mpu.bench.screen();
    for (int x = 0; x < 100; x++) {
      int column = litRows(screen, x).stream().mapToInt(y -> 1 << y).sum();
      assertThat(column).as("X = %d", x).isEqualTo(x % 64 < 20 ? LETTERS.charAt(x % 64) : 0);
    }
    assertThat(mpu.bench.errors()).isEmpty();
  }

  private static void mainLoop(IntConsumer command, IntConsumer data) {
    command.accept(0x40);
    Arrays.stream(ARROW).forEach(data);
    fillBothRows(command, data);
  }

  private static void fillBothRows(IntConsumer command, IntConsumer data) {
    for (int address : bytes("80 C0")) {
      command.accept(address);
      LETTERS.chars().forEach(data);
    }
  }

  private static void assertShowsLettersAndHoldsTheArrow(Bench bench) {
    assertThat(bench.screen().text()).containsExactly(LETTERS, LETTERS);
    assertThat(bench.errors()).isEmpty();
    assertThat(cell(bench.command(0x80).data(0).screen(), 0, 0, 8)).isEqualTo(ARROW);
  }

  /** Polls the busy flag before each byte. */
  private static final class Microprocessor {
    private static final int MOST_POLLS = 10_000;

    final Bench bench;
    private final boolean i8080;
    private final boolean fourBit;

    Microprocessor(Bus bus, String panel) {
      bench = Bench.of(Setup.of(WS0010).withBus(bus).withPanel(panel)).pass(ms(500));
      i8080 = Lines.is8080(bus);
      fourBit = Lines.isFourBit(bus);
    }

    void commandAndDelay(int code) {
      command(code);
      bench.pass(ms(1));
    }

    void command(int code) {
      write(false, code);
    }

    void data(int value) {
      write(true, value);
    }

    private void write(boolean isData, int value) {
      for (int polls = 0; isBusy(); polls++) {
        assertThat(polls).isLessThan(MOST_POLLS);
      }
      writeStrobe(isData, value);
      if (fourBit) {
        writeStrobe(isData, value << 4 & 0xF0);
      }
    }

    void writeStrobe(boolean isData, int levels) {
      address(isData, false);
      set(i8080 ? Pin.WRB : Pin.E, !i8080);
      bench.setData(levels).pass(us(1));
      set(i8080 ? Pin.WRB : Pin.E, i8080);
    }

    private boolean isBusy() {
      bench.releaseData();
      address(false, true);
      boolean busy = readStrobe();
      if (fourBit) {
        readStrobe();
      }
      return busy;
    }

    private boolean readStrobe() {
      set(i8080 ? Pin.RDB : Pin.E, !i8080);
      boolean db7 = bench.get(Pin.DB7);
      set(i8080 ? Pin.RDB : Pin.E, i8080);
      return db7;
    }

    private void address(boolean isData, boolean isRead) {
      set(Pin.RS, isData);
      if (!i8080) {
        set(Pin.RW, isRead);
      }
    }

    private void set(Pin pin, boolean high) {
      bench.set(pin, high).pass(us(1));
    }
  }
}
