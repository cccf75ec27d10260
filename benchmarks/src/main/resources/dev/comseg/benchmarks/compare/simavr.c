/* Runs an ELF file in simavr for some cycles, and prints the seconds that took, and port B. */
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
  elf_firmware_t firmware = {0};
  if (elf_read_firmware(argv[1], &firmware)) return 1;
  avr_t *avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr_load_firmware(avr, &firmware);
  avr_cycle_count_t cycles = atoll(argv[2]);
  double start = now();
  while (avr->cycle < cycles) avr_run(avr);
  printf("result %f %d\n", now() - start, avr->data[0x25]);
  return 0;
}
