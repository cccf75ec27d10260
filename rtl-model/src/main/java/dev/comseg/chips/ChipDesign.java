package dev.comseg.chips;

import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.hd44780.Hd44100;
import dev.comseg.chips.hd44780.Hd44780;
import dev.comseg.chips.hd44780.St7066u;
import dev.comseg.chips.lcd.Rw1060;
import dev.comseg.chips.lcd.Rw1067;
import dev.comseg.chips.oled.Rs0012;
import dev.comseg.chips.oled.Ws0010;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Scope;
import java.util.Locale;

/** Each chip as a design of its own, with its pins as the ports. */
@SuppressWarnings("ImmutableEnumChecker") // a Description holds no state
public enum ChipDesign {
  RS0012(Rs0012::describe),
  WS0010((top, rom, address, ohms) -> Ws0010.describe(top, rom)),
  RW1067((top, rom, address, ohms) -> Rw1067.describe(top, rom)),
  RW1060((top, rom, address, ohms) -> Rw1060.describe(top)),
  HD44780((top, rom, address, ohms) -> Hd44780.describe(top, rom)),
  ST7066U((top, rom, address, ohms) -> St7066u.describe(top, rom)),
  HD44100((top, rom, address, ohms) -> Hd44100.describe(top));

  private interface Description {
    void describe(Scope top, CharacterRom rom, int i2cAddress, int dvrOhms);
  }

  private final Description description;

  ChipDesign(Description description) {
    this.description = description;
  }

  /** Returns the name of the top scope and of the Verilog module. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Design design(CharacterRom rom) {
    return design(rom, Rs0012.I2C_ADDRESS);
  }

  public Design design(CharacterRom rom, int i2cAddress) {
    return design(rom, i2cAddress, 0);
  }

  /** Only the RS0012 has an I2C address and a DVR pin, and the extension drivers have no ROM. */
  public Design design(CharacterRom rom, int i2cAddress, int dvrOhms) {
    return Design.of(id(), top -> description.describe(top, rom, i2cAddress, dvrOhms));
  }
}
