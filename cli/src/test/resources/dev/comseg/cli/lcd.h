/* A driver for the tests. It has fixed waits on four pins, unless a macro below is defined. */
#include <avr/io.h>
#include <avr/wdt.h>
#include <util/delay.h>
#ifndef CONTROL_OUTPUTS
#define CONTROL_OUTPUTS 7
#endif

#if defined TWI || defined SOFT_I2C
#ifdef TWI
static void twi(char bits) { TWCR = 0x84 | bits; while (!(TWCR & 0x80)); }
static void start(void) { TWBR = 72; twi(_BV(TWSTA)); }
static void put(char value) { TWDR = value; twi(0); }
static void stop(void) { TWCR = 0x84 | _BV(TWSTO); while (TWCR & _BV(TWSTO)); }
#else /* SDA is PB0, and SCL is PB1 */
static void line(char pin, char high) { DDRB = high ? DDRB & ~pin : DDRB | pin; _delay_us(5); }
static void rise(char sda) { line(1, sda); line(2, 1); while (!(PINB & 2)); }
static void start(void) { line(1, 0); line(2, 0); }
static void put(char value) { for (int i = 8; i >= 0; i--) rise((value << 1 | 1) >> i & 1), line(2, 0); }
static void stop(void) { rise(0); line(1, 1); }
#endif
#ifdef MCP23008 /* RS is GP1, E is GP2, and DB4 to DB7 follow. Each change reads the port first. */
static void set(char index, char kept, char bits) {
  start(), put(0x40), put(index), start(), put(0x41), twi(0);
  bits |= TWDR & kept;
  stop(), start(), put(0x40), put(index), put(bits), stop();
}
static void nibble(char rs, char bits) {
  set(0, 0, 0), set(9, 0, (bits & 0xF0) >> 1 | rs << 1), set(9, ~4, 4), set(9, ~4, 0);
}
#else
static void nibble(char rs, char bits) {
  char port = (bits & 0xF0) | 8 | rs;
  start(), put(0x26 << 1), put(port), put(port | 4), put(port), stop();
}
#endif
#else /* RS, RW and E are PB0 to PB2; DB4 to DB7 are PC3 down to PC0 */
static void strobe(void) {
  PORTB |= 4;
#ifndef SHORT_PULSE
  _delay_us(1);
#endif
  PORTB &= ~4;
  _delay_us(1);
}
static void nibble(char rs, char bits) {
  PORTB = rs, DDRB = CONTROL_OUTPUTS, DDRC = 15;
  PORTC = __builtin_avr_insert_bits(0xFFFF4567, bits, 0);
  strobe();
}
#endif

static void wait(char slow) {
#ifdef POLLED
  DDRC = 0, PORTC = 15, PORTB = 2;
  _delay_us(1);
  for (char busy = 1; busy; strobe()) {
    PORTB |= 4;
    __builtin_avr_delay_cycles(POLLED);
    busy = PINC & 1;
    _delay_us(1);
    PORTB &= ~4;
    _delay_us(1);
  }
  _delay_us(10);
#else
  _delay_us(100);
  if (slow) _delay_ms(8);
#endif
}

static void send(char rs, unsigned char value) {
#ifdef SPI /* the RW1067's four wires: RS is PB0, and CSB is PB2 */
  PORTB = 4 | rs, DDRB = 0x2D, SPCR = 0x5E;
  PORTB = rs, SPDR = value;
  while (!(SPSR & 0x80));
  PORTB = 4 | rs;
#else
  nibble(rs, value), nibble(rs, value << 4);
#endif
  wait(!rs && value < 4);
}

static void begin(void) {
  _delay_ms(450);
#ifdef SPI
  send(0, 0x38);
#else
  for (char i = 0; i < 4; i++) nibble(0, i < 3 ? 0x30 : 0x20), _delay_ms(5);
  send(0, 0x28);
#endif
  send(0, 0x0C), send(0, 0x01), send(0, 0x06);
}

static void print(const char *text) {
  while (*text) send(1, *text++);
}
