/*
 * Greets from a 16x2 LCD on an Uno's pins, with fixed waits as in most LCD libraries. They suit an
 * HD44780. An OLED's WS0010 takes longer to clear, and loses the start of the text.
 *
 * greeter.elf is built from this file alone, with no library:
 *   avr-gcc -mmcu=atmega328p -Os -nostdlib greeter.c -o greeter.elf \
 *     -gdwarf-2 -gno-record-gcc-switches -fdebug-prefix-map="$PWD"=.
 */
#include <avr/io.h>

#define wait_us(n) __builtin_avr_delay_cycles(16UL * (n))
#define RS _BV(PB4)  /* Arduino pin 12 */
#define E _BV(PB3)   /* pin 11 */
#define DATA 0xF0    /* DB4..DB7 are PD4..PD7, pins 4 to 7 */

static const __flash char first_row[] = "Hello from AVR";
static const __flash char second_row[] = "firmware, live";
static const __flash char done[] = "greeted\n";

static void lcd_nibble(uint8_t high_bits) {
  PORTD = high_bits & DATA;
  PORTB |= E;
  wait_us(1);
  PORTB &= ~E;
  wait_us(1);
}

static void lcd_send(uint8_t rs, uint8_t value) {
  PORTB = rs;
  lcd_nibble(value);
  lcd_nibble(value << 4);
  wait_us(60);
}

static void lcd_print(const __flash char *text) {
  while (*text) lcd_send(RS, *text++);
}

static void lcd_begin(void) {
  DDRB = RS | E;
  DDRD = DATA;
  wait_us(500000);
  for (uint8_t i = 0; i < 3; i++) {
    lcd_nibble(0x30);
    wait_us(4500);
  }
  lcd_nibble(0x20);
  wait_us(100);
  lcd_send(0, 0x28); /* four bits, two lines */
  lcd_send(0, 0x0C); /* display on */
  lcd_send(0, 0x06); /* count upwards */
}

static void serial_print(const __flash char *text) {
  UBRR0 = 103; /* 9600 baud */
  UCSR0B = _BV(TXEN0);
  while (*text) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = *text++;
  }
}

int main(void) {
  lcd_begin();
  lcd_send(0, 0x01); /* Clear Display */
  wait_us(2500);
  lcd_print(first_row);
  wait_us(5000);
  lcd_send(0, 0xC0);
  lcd_print(second_row);
  serial_print(done);
  for (;;) {}
}

/* All the start-up that this program needs: compiled code expects 0 in r1. */
__attribute__((naked, used, section(".vectors"))) static void reset(void) {
  __asm__("clr r1\n jmp main");
}
