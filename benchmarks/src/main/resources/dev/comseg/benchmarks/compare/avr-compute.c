/* Fills a buffer at random, sorts it and takes its CRC-32, for ever. Port B shows the result. */
#include <avr/io.h>
#include <stdlib.h>

static int numbers[64];

static int compare(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

int main(void) {
  DDRB = 0xFF;
  for (unsigned long crc = 0;; PORTB = crc) {
    for (int i = 0; i < 64; i++) numbers[i] = rand();
    qsort(numbers, 64, sizeof(int), compare);
    for (unsigned i = 0; i < sizeof numbers; i++) {
      crc ^= ((unsigned char *)numbers)[i];
      for (char bit = 0; bit < 8; bit++) crc = crc & 1 ? crc >> 1 ^ 0xEDB88320 : crc >> 1;
    }
  }
}
