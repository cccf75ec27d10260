package dev.comseg.bench;

/** A wire between the microprocessor and the module, named for its role on the bus. */
public enum Pin {
  DB0,
  DB1,
  DB2,
  DB3,
  DB4,
  DB5,
  DB6,
  DB7,
  RS,
  RW,
  E,
  WRB,
  RDB,
  /** Chip select, active low; CS1 on a module with two controllers. */
  CSB,
  /** Selects the second controller, active low. */
  CS2,
  SCL,
  SDI,
  SDO,
  SDA,
  /** Reset, active low; the RW1067 calls it XRESET. */
  RESETB,
  /** The latch of a 74HC595, which drivers work like a chip select. */
  RCLK
}
