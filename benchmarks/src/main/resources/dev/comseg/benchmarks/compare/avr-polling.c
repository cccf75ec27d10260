/* Waits on a pin with a timeout, as drivers do on a busy flag. Port D counts the timeouts. */
#include <avr/io.h>

int main(void) {
  DDRD = 0xFF;
  for (;; PORTD++) {
    for (unsigned tries = 1000; tries > 0 && bit_is_clear(PINB, PB0); tries--) {}
  }
}
