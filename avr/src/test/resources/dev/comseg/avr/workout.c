/* What compiled code does: long and floating arithmetic, recursion, tables in flash, long jumps. */
#include <avr/pgmspace.h>
#include <math.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf escape;
static char text[64];
static int numbers[12];
volatile long long wide = 0x123456789ABCDEF;

static int compare(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
static long fibonacci(char n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

int main(void) {
  for (;;) {
    for (int i = 0; i < 12; i++) numbers[i] = rand() / 4;
    qsort(numbers, 12, sizeof(int), compare);
    wide = wide / numbers[5] * numbers[7] + fibonacci(6);
    snprintf_P(text, sizeof text, PSTR("%ld %x"), (long)wide, numbers[3]);
    dtostrf(sin(numbers[2]) * sqrt(numbers[9]), 9, 4, text + 24);
    if (!setjmp(escape)) longjmp(escape, 1);
  }
}
