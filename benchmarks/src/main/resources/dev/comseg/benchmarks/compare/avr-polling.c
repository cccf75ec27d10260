/* Waits on a pin with a timeout, as drivers do on a busy flag. Port B counts the timeouts. */
#include <avr/io.h>

int main(void) {
  DDRB = 0xFF;
  for (;; PORTB++) {
    for (unsigned tries = 1000; tries > 0 && bit_is_clear(PINC, PC0); tries--) {}
  }
}
