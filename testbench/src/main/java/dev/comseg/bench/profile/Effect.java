package dev.comseg.bench.profile;

/** What an instruction does, as far as the checks that serve every chip need to know. */
public enum Effect {
  CLEAR,
  HOME,
  ENTRY_MODE,
  DISPLAY_CONTROL,
  CURSOR_SHIFT,
  DISPLAY_SHIFT,
  FUNCTION_SET,
  CGRAM_ADDRESS,
  DDRAM_ADDRESS,
  OTHER;

  /** Whether the next byte of data goes somewhere else than after the last. */
  public boolean setsAddress() {
    return this == CLEAR
        || this == HOME
        || this == CURSOR_SHIFT
        || this == CGRAM_ADDRESS
        || this == DDRAM_ADDRESS;
  }
}
