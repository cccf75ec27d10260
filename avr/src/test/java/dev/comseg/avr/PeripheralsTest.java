package dev.comseg.avr;

import static dev.comseg.avr.Trial.MILLISECOND;
import static dev.comseg.avr.peripheral.PortPin.MISO;
import static dev.comseg.avr.peripheral.PortPin.MOSI;
import static dev.comseg.avr.peripheral.PortPin.PB0;
import static dev.comseg.avr.peripheral.PortPin.SCK;
import static dev.comseg.avr.peripheral.PortPin.SCL;
import static dev.comseg.avr.peripheral.PortPin.SDA;
import static dev.comseg.avr.peripheral.PortPin.TXD;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The UART, SPI, TWI, ADC and EEPROM, at their pins and against the datasheet. */
class PeripheralsTest {
  @TempDir Path folder;

  @Test
  void theUartSendsAStartBitTheDataLowBitFirstParityAndAStopBit() {
    String main =
        """
        UBRR0 = 9; UCSR0C = 0x26; UCSR0B = _BV(TXEN0);
        UDR0 = 'a'; UDR0 = 'b'; UDR0 = 'c'; // the last finds the buffer full
        while (!(UCSR0A & _BV(TXC0))); note(UCSR0A);
        """;

    Trial trial = new Trial().run(folder, main, 5000);

    assertThat(trial.serial).hasToString("ab");
    // 0 10000110 1 1, at 16 × (9 + 1) cycles a bit
    assertThat(trial.widths(TXD).subList(1, 7)).containsExactly(160, 160, 640, 320, 160, 320);
    assertThat(trial.notes()).containsExactly(0x60);
  }

  @ParameterizedTest
  @CsvSource({
    "0x51, 0, 8, true,  11000101",
    "0x54, 1, 1, false, 11000101",
    "0x7F, 0, 64, true, 10100011"
  })
  void spiShiftsOnOneEdgeAndSamplesOnTheOther(
      String spcr, int doubled, int halfPeriod, boolean samplesOnRise, String bits) {
    Trial loopback =
        new Trial() {
          @Override
          public int sense(long time, int own) {
            return own | ((own & MOSI.mask()) != 0 ? MISO.mask() : 0);
          }
        };
    String main =
        """
        DDRB = 0x2C; SPCR = %s; SPSR = %d; SPDR = 0xC5; SPDR = 0;
        while (!(SPSR & _BV(SPIF))); note(SPSR & 0xC0); note(SPDR); note(SPSR & 0xC0);
        """
            .formatted(spcr, doubled);

    Trial trial = loopback.run(folder, main, 2000);

    List<Trial.Change> all = trial.edges(SCK);
    List<Trial.Change> edges = all.subList(all.size() - 16, all.size());
    assertThat(edges.get(15).cycle() - edges.get(0).cycle()).isEqualTo(15L * halfPeriod);
    assertThat(
            edges.stream()
                .filter(edge -> edge.isHigh(SCK) == samplesOnRise)
                .map(edge -> edge.isHigh(MOSI) ? "1" : "0")
                .collect(joining()))
        .isEqualTo(bits);
    assertThat(trial.notes()).containsExactly(0xC0, 0xC5, 0);
  }

  /** Writes down the bus, and pulls SDA low during the clocks that have a 0 in its part. */
  private static final class Slave extends Trial {
    final StringBuilder heard = new StringBuilder();
    private final String part;
    private int falls;
    private int before = -1;

    Slave(String part) {
      this.part = part.replace(" ", "");
    }

    @Override
    public void drive(long time, int driven, int high) {
      super.drive(time, driven, high);
      int levels = ~driven;
      boolean sda = (sense(time, levels) & SDA.mask()) != 0;
      if ((before & levels & SCL.mask()) != 0 && ((before ^ levels) & SDA.mask()) != 0) {
        heard.append(sda ? "P" : "S");
      } else if ((~before & levels & SCL.mask()) != 0) {
        heard.append(sda ? "1" : "0");
      } else if ((before & ~levels & SCL.mask()) != 0) {
        falls++;
      }
      before = levels;
    }

    @Override
    public int sense(long time, int own) {
      boolean pulls = falls < part.length() && part.charAt(falls) == '0';
      return pulls ? own & ~SDA.mask() : own;
    }
  }

  @Test
  void twiWritesRestartsReadsAndStops() {
    String step =
        "void step(char bits) { TWCR = 0x84 | bits; while (!(TWCR & 0x80)); note(TWSR & 0xF8); }";
    String main =
        """
        PORTC = 0x30; TWBR = 18; TWSR = 1;
        step(_BV(TWSTA)); TWDR = 0x4E; step(0); TWDR = 0xA5; step(0);
        step(_BV(TWSTA)); TWDR = 0x4F; step(0); step(0); note(TWDR);
        TWCR = 0x84 | _BV(TWSTO); while (TWCR & _BV(TWSTO)); note(TWSR);
        """;
    Slave slave = new Slave(". ........0 ......... . ........0 00111100.");

    slave.run(folder, step, main, 20_000);

    assertThat(slave.heard)
        .hasToString("S 010011100 101001011 1S 010011110 001111001 0P".replace(" ", ""));
    assertThat(slave.notes()).containsExactly(0x08, 0x18, 0x30, 0x10, 0x40, 0x58, 0x3C, 0xF9);
    assertThat(slave.widths(SCL).subList(2, 18)).as("half of 16 + 2 × 18 × 4").containsOnly(80);
  }

  @Test
  void theAdcGivesTheRatioToItsReferenceAfter25AndThen13Clocks() {
    Trial wired =
        new Trial() {
          @Override
          public double volts(int channel, double own) {
            return channel == 2 ? 1.0 : own;
          }
        };
    String convert =
        """
        void convert(char mux) {
          ADMUX = mux; PORTB = 1; ADCSRA = 0xC7; while (ADCSRA & _BV(ADSC)); PORTB = 0; note(ADC);
        }
        """;
    String main =
        "DDRB = 1; PORTC = 2; convert(0x42); convert(0xC2); convert(0x61); convert(0x40);";

    Trial trial = wired.run(folder, convert, main, 20_000);

    assertThat(trial.notes()).containsExactly(1024 / 5, (int) (1024 / 1.1), 1023 << 6, 0);
    assertThat(trial.widths(PB0).get(0) / 128).isEqualTo(25);
    assertThat(trial.widths(PB0).get(2) / 128).isEqualTo(13);
  }

  @Test
  void theEepromStartsWithTheFilesContentsAndAWriteTakes3400Microseconds() {
    String main =
        """
        DDRB = 1; note(eeprom_read_byte(&stored)); note(eeprom_read_byte(&stored + 1));
        EEAR = 0; EEDR = 1; EECR = _BV(EEMPE); cycles(5); EECR |= _BV(EEPE); // too late
        note(eeprom_read_byte(&stored));
        eeprom_write_byte(&stored, 7); PORTB = 1; eeprom_busy_wait(); PORTB = 0;
        note(eeprom_read_byte(&stored));
        """;

    Trial trial = new Trial().run(folder, "uint8_t EEMEM stored = 42;", main, 5 * MILLISECOND);

    assertThat(trial.notes()).containsExactly(42, 0xFF, 42, 7);
    assertThat(trial.widths(PB0).get(0) - 3400 * 16).isBetween(-20, 20);
  }
}
