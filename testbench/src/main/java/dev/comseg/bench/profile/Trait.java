package dev.comseg.bench.profile;

/** What only some chips have or do. */
public enum Trait {
  /** A pin that chooses an outside clock. */
  CLS_PIN,
  /** A pin that mirrors the SEG outputs. */
  SHL_PIN,
  /** The parallel port has no chip select, so a module of two controllers has E1 and E2. */
  NO_CHIP_SELECT,
  /** No reset pin, only the power-on reset. */
  NO_RESET_PIN,
  /** Modules with one row that is wired as two lines, side by side. */
  SPLIT_PANEL,
  /** One font table, which is chosen when the chip is ordered. */
  MASK_ROM,
  /** One more COM line, on the pin {@code icon}. */
  ICON_LINE,
  /** A 5 x 10 font, scanned in 11 lines. */
  TALL_FONT,
  /** Each character keeps the font table that was selected when it was written. */
  MIXED_FONTS,
  /** DB7 of the status is always 0. */
  NO_BUSY_FLAG,
  /** The wait after power-on is for the supply, of which the busy flag knows nothing. */
  SLOW_SUPPLY,
  /** The first byte read from the RAM is a dummy, so reads lag the address. */
  DUMMY_READ,
  /** On the serial bus, a dummy byte comes before the status. */
  DUMMY_STATUS
}
