/* Rewrites both rows of a 4-bit display for ever, and polls its busy flag after each byte. */
#include <avr/io.h>
#include <util/delay.h>

enum { RS = 1, RW = 2, E = 4 }; /* on port B; DB4..DB7 are PD4..PD7 */

static char strobe(void) {
  PORTB |= E;
  _delay_us(0.5);
  char levels = PIND;
  PORTB &= ~E;
  _delay_us(0.5);
  return levels;
}

static void send(char rs, char value) {
  PORTB = rs, DDRD = 0xF0;
  PORTD = value & 0xF0, strobe();
  PORTD = value << 4, strobe();
  DDRD = PORTD = 0, PORTB = RW;
  for (char busy = 1; busy; strobe()) busy = strobe() & 0x80;
  _delay_us(6);
}

int main(void) {
  DDRB = RS | RW | E, DDRD = 0xF0, PORTD = 0x30;
  for (char i = 0; i < 3; i++) strobe(), _delay_ms(5);
  PORTD = 0x20, strobe(), _delay_ms(1);
  send(0, 0x28), send(0, 0x0C), send(0, 0x01), send(0, 0x06);
  for (char row = 0;; row ^= 0x40) {
    send(0, 0x80 | row);
    for (const char *text = "Sixteen letters!"; *text; text++) send(RS, *text);
  }
}
