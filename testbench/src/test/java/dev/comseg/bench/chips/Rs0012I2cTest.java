package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Time.ns;
import static dev.comseg.bench.Time.us;
import static dev.comseg.bench.chips.OledBenches.isDark;
import static dev.comseg.bench.chips.OledBenches.ready;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The I2C port, with SCL and SDA moved by hand. */
class Rs0012I2cTest {
  private static final int WRITE = 0x3C << 1;
  private static final int READ = WRITE | 1;
  private static final int CO = 0x80;
  private static final int RS = 0x40;

  private Bench bench = ready(RS0012, Bus.I2C);

  @Test
  void withCoLowEveryByteUntilStopIsOfOneKindAndIsAcknowledged() {
    assertThat(transaction(WRITE, 0, 0xC4, 0x10, 0x10)).isEqualTo("AAAAA");
    assertThat(transaction(WRITE, RS, 'a', CO, 'b')).isEqualTo("AAAAA");

    assertThat(bench.screen().row(2)).matches("  a.b");
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void withCoHighAControlByteComesBeforeEachByte() {
    transaction(WRITE, CO | RS, 'a', CO, 0x83, CO | RS, 'b', RS, 'c', 'd');

    assertThat(bench.screen().row(1)).isEqualTo("a  bcd");
  }

  @Test
  void noOtherAddressIsAcknowledgedOrObeyed() {
    for (int address = 0; address < 128; address++) {
      if (address != 0x3C) {
        assertThat(transaction(address << 1, WRITE, RS, 'x')).isEqualTo("NNNN");
        assertThat(transaction(address << 1 | 1, 0xFF)).isEqualTo("NN");
      }
    }
    assertThat(isDark(bench.screen())).isTrue();
  }

  @Test
  void theAddressIsTheBoardsChoice() {
    bench = Bench.of(Setup.of(RS0012).withBus(Bus.I2C).withI2cAddress(0x3D)).initialised();

    assertThat(transaction(WRITE, RS, 'x')).isEqualTo("NNN");
    assertThat(transaction(0x3D << 1, RS, 'y')).isEqualTo("AAA");
    assertThat(bench.screen().row(1)).isEqualTo("y");
  }

  @Test
  void withCsbHighTheChipIsNotOnTheBus() {
    bench.select(false, false);
    assertThat(transaction(WRITE, RS, 'x')).isEqualTo("NNN");

    bench.select(true, false);
    assertThat(transaction(WRITE, RS, 'y')).isEqualTo("AAA");
    assertThat(bench.screen().row(1)).isEqualTo("y");
  }

  @Test
  void inResetTheChipIsNotOnTheBus() {
    bench.set(Pin.RESETB, false);

    assertThat(transaction(WRITE, RS, 'x')).isEqualTo("NNN");
  }

  @Test
  void aRepeatedStartBeginsAgainWithTheAddress() {
    start(WRITE, RS, 'a');
    assertThat(start(WRITE + 2, RS, 'x')).isEqualTo("NNN");
    start(WRITE, 0, 0x82);
    transaction(WRITE, RS, 'b');

    assertThat(bench.screen().row(1)).isEqualTo("a b");
  }

  @Test
  void aStartOrAStopDropsAnUnfinishedByte() {
    for (int bits = 1; bits < 7; bits++) {
      start(WRITE, RS, '0' + bits);
      clock(0xFF, bits);
      start(WRITE, RS);
      clock(0xFF, bits);
      stop();
    }

    assertThat(bench.screen().row(1)).isEqualTo("123456");
  }

  @Test
  void bytesAfterAStopNeedANewStart() {
    transaction(WRITE, RS, 'a');

    assertThat(send(WRITE, RS, 'x')).isEqualTo("NNN");
    assertThat(bench.screen().row(1)).isEqualTo("a");
  }

  @Test
  void aReadGivesADummyAndThenTheRamUntilTheMasterDoesNotAcknowledge() {
    bench.text("Hi!?");
    start(WRITE, CO, 0x80, RS);
    assertThat(start(READ)).isEqualTo("A");

    receive(true);
    assertThat(List.of(receive(true), receive(false))).containsExactly((int) 'H', (int) 'i');
    assertThat(receive(true)).as("SDA is let go").isEqualTo(0xFF);
    stop();

    start(READ);
    assertThat(receive(false)).as("RS outlives the STOP").isEqualTo((int) '!');
  }

  @Test
  void withRsLowAReadGivesTheAddressCounter() {
    start(WRITE, 0, 0x80 | 0x2A);
    start(READ);

    assertThat(List.of(receive(true), receive(false))).containsExactly(0x2A, 0x2A);
  }

  @Test
  void aByteDuringClearIsAcknowledgedButLost() {
    assertThat(transaction(WRITE, CO, 0x01, RS, 'x')).isEqualTo("AAAAA");

    assertThat(isDark(bench.screen())).isTrue();
  }

  private String transaction(int... values) {
    String answers = start(values);
    stop();
    return answers;
  }

  private String start(int... values) {
    level(Pin.SDA, true).level(Pin.SCL, true).level(Pin.SDA, false).level(Pin.SCL, false);
    return send(values);
  }

  private void stop() {
    level(Pin.SDA, false).level(Pin.SCL, true).level(Pin.SDA, true);
    bench.pass(us(2));
  }

  /** Returns an A for each byte that is acknowledged, and an N for each that is not. */
  private String send(int... values) {
    StringBuilder answers = new StringBuilder();
    for (int value : values) {
      answers.append(clock(value << 1 | 1, 9) % 2 == 0 ? 'A' : 'N');
    }
    return answers.toString();
  }

  private int receive(boolean acknowledge) {
    return clock(0xFF << 1 | (acknowledge ? 0 : 1), 9) >> 1;
  }

  /** Clocks out the low bits of a number, and returns what SDA carried. */
  private int clock(int bits, int count) {
    int seen = 0;
    bench.set(Pin.SCL, false);
    for (int i = count - 1; i >= 0; i--) {
      level(Pin.SDA, (bits >> i & 1) == 1).level(Pin.SCL, true);
      seen = seen << 1 | (bench.get(Pin.SDA) ? 1 : 0);
      level(Pin.SCL, false);
    }
    return seen;
  }

  private Rs0012I2cTest level(Pin pin, boolean high) {
    bench.set(pin, high).pass(pin == Pin.SCL && !high ? ns(500) : ns(1100));
    return this;
  }
}
