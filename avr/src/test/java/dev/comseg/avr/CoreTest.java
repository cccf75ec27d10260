package dev.comseg.avr;

import static dev.comseg.avr.Trial.MILLISECOND;
import static dev.comseg.avr.peripheral.PortPin.PB0;
import static dev.comseg.avr.peripheral.PortPin.PB1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.Crash;
import dev.comseg.avr.peripheral.PortPin;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ports, interrupts, sleep and the watchdog, against the datasheet. */
class CoreTest {
  @TempDir Path folder;

  @Test
  void sbiAndCbiMakeAPulseOfTwoCyclesAndAOneInPinToggles() {
    String main = "DDRB = 3; PORTB |= 1; PORTB &= ~1; PORTB |= 2; PINB |= 1; PINB |= 1;";

    Trial trial = new Trial().run(folder, main, 200);

    assertThat(trial.widths(PB0)).containsExactly(2, 4, 2);
    assertThat(trial.edges(PB1)).as("SBI on PIN touches its own bit alone").hasSize(1);
  }

  @Test
  void aPinIsReadBackOnlyAfterANopAndPullUpsObeyPud() {
    String main =
        """
        char early, late;
        asm volatile("out 5, %2 \\n in %0, 3 \\n in %1, 3" : "=r"(early), "=r"(late) : "r"((char) 5));
        note(early); note(late);
        MCUCR = _BV(PUD); cycles(1); note(PINB);
        """;

    assertThat(new Trial().run(folder, main, 300).notes()).containsExactly(0, 5, 0);
  }

  @Test
  void aSkipPassesOneWordOfAdiwWhereSimavrPassesTwo() {
    String main = "DDRB = PORTB = 1; asm(\"cpse r1, r1 \\n adiw r24, 12 \\n cbi 5, 0\");";

    assertThat(new Trial().run(folder, main, 99).edges(PB0)).hasSize(2);
  }

  @Test
  void anInterruptWaitsOneInstructionAfterSeiAndTakesFourCyclesAndAJump() {
    String handler = "ISR(EE_READY_vect, ISR_NAKED) { PORTB &= ~1; EECR = 0; reti(); }";
    String main = "DDRB = 1; EECR = _BV(EERIE); sei(); PORTB |= 1;";

    assertThat(new Trial().run(folder, handler, main, 300).widths(PB0)).containsExactly(4 + 3 + 2);
  }

  @Test
  void translatedCodeIsInterruptedInTheSameCycles() {
    String handler = "volatile long n = 1; ISR(TIMER0_COMPA_vect) { PINB = n; OCR0A += 97; }";
    String main =
        "DDRB = TIMSK0 = 2; TCCR0B = 1; for (;;) { sei(); n = n * 7 + TCNT0; cli(); PINB = n; }";
    Trial translated = new Trial();
    translated.hot = 3;

    assertThat(translated.run(folder, handler, main, 200_000).changes)
        .hasSizeGreaterThan(500)
        .isEqualTo(new Trial().run(folder, handler, main, 200_000).changes);
  }

  @Test
  void pinInterruptsComeInTheOrderOfTheirVectors() {
    String handlers =
        "ISR(INT0_vect) { note(1); } ISR(INT1_vect) { note(2); EIMSK = 1; }"
            + " ISR(PCINT2_vect) { note(5); }";
    String main =
        """
        DDRD = 12; EICRA = 3; EIMSK = 3; PCMSK2 = 4; PCICR = 4; PORTD = 4; note(EIFR);
        sei(); cycles(9); PORTD = 0;
        """;

    assertThat(new Trial().run(folder, handlers, main, 2000).notes())
        .as("a low level sets no flag; a fall is no rise")
        .containsExactly(1, 1, 2, 5, 5);
  }

  @Test
  void aTimerEndsAnIdleSleepButOnlyTheWatchdogEndsPowerDown() {
    String handlers = "EMPTY_INTERRUPT(TIMER0_OVF_vect); EMPTY_INTERRUPT(WDT_vect);";
    String main =
        """
        DDRB = 1; WDTCSR = _BV(WDIE); TIMSK0 = 1; TCCR0B = 1; sei();
        PORTB = 1; sleep_mode(); PORTB = 0;
        set_sleep_mode(SLEEP_MODE_PWR_DOWN); sleep_mode(); PORTB = 1;
        """;

    Trial trial = new Trial().run(folder, handlers, main, 20 * MILLISECOND);

    assertThat(trial.widths(PB0).get(0)).isBetween(256, 280);
    assertThat(trial.edges(PB0).get(2).cycle() - 16 * MILLISECOND - 16_384).isBetween(0L, 60L);
  }

  @Test
  void theWatchdogResetsUnlessItIsFedAndThePinsFloatMeanwhile() {
    String main =
        """
        note(MCUSR);
        if (MCUSR & _BV(WDRF)) { MCUSR = 0; wdt_disable(); for (;;); }
        wdt_enable(WDTO_30MS); _delay_ms(20); wdt_reset(); DDRB = PORTB = 1;
        WDTCSR = 0; // without the timed sequence, this changes nothing
        """;

    Trial trial = new Trial().run(folder, main, 200 * MILLISECOND);

    assertThat(trial.notes()).containsExactly(0b0001, 0b1001);
    assertThat(trial.widths(PB0).get(0) - 32 * MILLISECOND).isBetween(-9L, 9L);
    assertThat(trial.avr.watchdogResets()).hasSize(1);
  }

  @Test
  void whatIsNotModelledIsNamed() {
    String main =
        """
        CLKPR = 0x80; CLKPR = 1; note(ACSR); note(UDR0); TCCR0B = 6; TWAR = 8; note(ICR1);
        *(volatile char *) 0x900 = 1; *(volatile char *) 0xF0 = 1;
        """;

    assertThat(new Trial().run(folder, main, 500).avr.unmodelled())
        .extracting(Atmega328p.Event::what)
        .containsExactly(
            "the system clock's prescaler",
            "the analog comparator",
            "input to the UART",
            "timer 0 counting the edges of a pin",
            "the TWI as a slave",
            "the input capture of timer 1",
            "memory past the end of the SRAM",
            "the reserved I/O register at 0xF0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "asm(\".word 0x95D8\");  | the opcode 0x95D8 at 0x0080 is illegal on an ATmega328P",
        "asm(\"jmp 0x4000\");    | the program counter ran away to 0x4000, where the flash is empty,"
            + " from 0x0080",
        "asm(\"1: rcall 1b\");   | the stack overflowed the SRAM at 0x0080"
      })
  void aCrashGivesItsAddress(String main, String message) {
    // main() follows 26 vectors and 24 bytes of start-up code.
    assertThatThrownBy(() -> new Trial().run(folder, main, 9000))
        .isInstanceOf(Crash.class)
        .hasMessage(message);
  }

  @Test
  void timeDoesNotDrift() {
    assertThat(new Clock(14_745_600).timeOf(14_745_600L * 10_000))
        .isEqualTo(10_000_000_000_000_000L);
  }

  @ParameterizedTest
  @CsvSource({"12, PB4", "d2, PD2", "A0, PC0", "19, PC5", "pb7, PB7", "20,", "A6,", "'',"})
  void aPinHasAnArduinoNumberAndAPortName(String name, PortPin pin) {
    assertThat(PortPin.named(name).orElse(null)).isEqualTo(pin);
  }
}
