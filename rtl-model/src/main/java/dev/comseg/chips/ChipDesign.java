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
import java.util.Locale;

/** Each chip as a design of its own, with its pins as the ports. */
public enum ChipDesign {
  RS0012,
  WS0010,
  RW1067,
  RW1060,
  HD44780,
  ST7066U,
  HD44100;

  /** Returns the name of the top scope and of the Verilog module. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Design design(CharacterRom rom) {
    return design(rom, Rs0012.I2C_ADDRESS);
  }

  /** Only the RS0012 has an I2C address, and the extension drivers have no ROM. */
  public Design design(CharacterRom rom, int i2cAddress) {
    return Design.of(
        id(),
        top -> {
          switch (this) {
            case RS0012 -> Rs0012.describe(top, rom, i2cAddress);
            case WS0010 -> Ws0010.describe(top, rom);
            case RW1067 -> Rw1067.describe(top, rom);
            case RW1060 -> Rw1060.describe(top);
            case HD44780 -> Hd44780.describe(top, rom);
            case ST7066U -> St7066u.describe(top, rom);
            case HD44100 -> Hd44100.describe(top);
          }
        });
  }
}
