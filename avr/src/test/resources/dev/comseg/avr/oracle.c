/* Runs a flash image in simavr, and prints the state after each instruction: oracle FILE STEPS */
#include <simavr/sim_avr.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
  avr_t *avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  memset(avr->data, 0, 32);
  memset(avr->data + 0x100, 0, 0x800);
  FILE *image = fopen(argv[1], "rb");
  if (!image || !fread(avr->flash, 1, avr->flashend + 1, image)) return 1;
  avr->codeend = avr->flashend;
  for (long steps = atol(argv[2]); steps > 0; steps--) {
    avr_run(avr);
    int sreg = 0;
    for (int bit = 0; bit < 8; bit++) sreg |= !!avr->sreg[bit] << bit;
    printf("%ld %d %02x%02x%02x", (long)avr->cycle, avr->pc, sreg, avr->data[R_SPH], avr->data[R_SPL]);
    for (int r = 0; r < 32; r++) printf("%02x", avr->data[r]);
    putchar('\n');
  }
  for (int address = 0x100; address <= avr->ramend; address++) printf("%02x", avr->data[address]);
  putchar('\n');
  return 0;
}
