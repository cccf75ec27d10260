package dev.comseg.avr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.avr.peripheral.PortPin;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimerTest {
  @TempDir Path folder;

  /** The datasheet's formulas: fast PWM is high for OCR + 1 ticks, and dual slope for 2 × OCR. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OCR0A = 9; TCCR0A = 0x42; TCCR0B = 2;                  | PD6 |   80 |   80",
        "OCR0B = 63; TCCR0A = 0x23; TCCR0B = 1;                 | PD5 |   64 |  192",
        "OCR2A = 55; TCCR2A = 0x81; TCCR2B = 3;                 | PB3 | 3520 | 12800",
        "OCR2A = 99; OCR2B = 9; TCCR2A = 0x33; TCCR2B = 9;      | PD3 |   90 |   10",
        "ICR1 = 999; OCR1A = 299; TCCR1A = 0x82; TCCR1B = 0x19; | PB1 |  300 |  700",
        "OCR1A = 400; OCR1B = 100; TCCR1A = 0x21; TCCR1B = 0x11;| PB2 |  200 |  600",
        "TCCR1A = 0x40; TCCR1B = 1;                             | PB1 | 65536 | 65536"
      })
  void waveforms(String settings, PortPin pin, int high, int low) {
    Trial trial = new Trial().run(folder, "DDRB = DDRD = 0xFF;" + settings, 4L * (high + low) + 99);

    assertThat(trial.widths(pin).subList(2, 5)).containsExactly(high, low, high);
  }

  @Test
  void overflowsInterruptOnceEvery256Ticks() {
    String handler = "ISR(TIMER0_OVF_vect) { note(TCNT0); }";
    String main = "TIMSK0 = 1; TCCR0B = 3; sei();";

    assertThat(new Trial().run(folder, handler, main, 10 * 64 * 256 + 200).notes())
        .hasSize(10)
        .containsOnly(0);
  }

  @Test
  void theCounterCountsCyclesAndStopsWhenItsPowerIsReduced() {
    String main =
        """
        TCCR1B = 1;
        unsigned a = TCNT1; cycles(1000); unsigned b = TCNT1;
        note(b - a);
        PRR = _BV(PRTIM1); TCNT1 = 0x1234; cycles(100); note(TCNT1);
        """;

    List<Integer> notes = new Trial().run(folder, main, 2000).notes();

    assertThat(notes)
        .as("the first reading is two LDS of two cycles")
        .containsExactly(1004, 0x1234);
  }

  @Test
  void aOneClearsItsOwnFlag() {
    String main = "OCR0A = 5; TCCR0B = 1; cycles(300); TCCR0B = 0; TIFR0 |= 1; note(TIFR0);";

    assertThat(new Trial().run(folder, main, 600).notes()).containsExactly(0b110);
  }
}
