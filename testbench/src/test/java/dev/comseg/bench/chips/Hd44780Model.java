package dev.comseg.bench.chips;

import dev.comseg.chips.font.CharacterRom;
import java.util.Arrays;

/**
 * The HD44780U one instruction at a time, from its datasheet and the assumptions in
 * docs/hd44780.md. It has no clock, no bus and no scan, and shares only the glyphs with the
 * product.
 */
final class Hd44780Model {
  private final CharacterRom rom;
  private final int[] ddram = new int[80];
  private final int[] cgram = new int[64];
  private boolean inCgram;
  private int ac;
  private int dr;
  private int shift;

  private boolean increment;
  private boolean shiftOnWrite;
  private boolean display;
  private boolean cursor;
  private boolean blink;
  private boolean twoLines;
  private boolean tallFont;

  Hd44780Model(CharacterRom rom) {
    this.rom = rom;
    command(0x01);
  }

  void command(int code) {
    if (code >= 0x80) {
      inCgram = false;
      ac = legal(code - 0x80);
      fetch();
    } else if (code >= 0x40) {
      inCgram = true;
      ac = code - 0x40;
      fetch();
    } else if (code >= 0x20) {
      twoLines = (code & 8) != 0; // AC keeps its number, and so may come to name another cell
      tallFont = (code & 4) != 0;
    } else if (code >= 0x18) {
      shiftDisplay(code < 0x1C);
    } else if (code >= 0x10) {
      step(code >= 0x14);
      if (!inCgram) {
        fetch();
      }
    } else if (code >= 0x08) {
      display = (code & 4) != 0;
      cursor = (code & 2) != 0;
      blink = (code & 1) != 0;
    } else if (code >= 0x04) {
      increment = (code & 2) != 0;
      shiftOnWrite = (code & 1) != 0;
    } else if (code >= 0x01) {
      inCgram = false;
      ac = 0;
      shift = 0;
      if (code == 0x01) {
        Arrays.fill(ddram, ' ');
        increment = true;
      }
    }
  }

  void write(int value) {
    if (inCgram) {
      cgram[ac] = value;
    } else {
      ddram[cellOf(ac)] = value;
      if (shiftOnWrite) {
        shiftDisplay(increment);
      }
    }
    dr = value;
    step(increment);
  }

  int read() {
    int value = dr;
    step(increment);
    fetch();
    return value;
  }

  int status() {
    return ac;
  }

  /** Returns how many COM lines are scanned. */
  int duty() {
    return twoLines ? 16 : tallFont ? 11 : 8;
  }

  /** Returns the five dots of a column of cells on a COM line, both counted from 0. */
  int dots(int com, int column, boolean blinking) {
    if (!display || com >= duty()) {
      return 0;
    }
    int height = twoLines ? 8 : duty();
    int row = com % height;
    int cell = com / height * 40 + (column + shift) % lineLength();
    int code = ddram[cell];
    if (cell == cellOf(ac) && ((blink && blinking) || (cursor && row == height - 1))) {
      return 31;
    }
    if (code >= 0x10) {
      return rom.dots(0, code, row);
    }
    return cgram[height == 8 ? 8 * (code % 8) + row : 16 * (code / 2 % 4) + row] % 32;
  }

  private int lineLength() {
    return twoLines ? 40 : 80;
  }

  private void shiftDisplay(boolean left) {
    shift = Math.floorMod(shift + (left ? 1 : -1), 80);
  }

  private void fetch() {
    dr = inCgram ? cgram[ac] : ddram[cellOf(ac)];
  }

  private void step(boolean up) {
    int by = up ? 1 : -1;
    ac = inCgram ? Math.floorMod(ac + by, 64) : addressOf(Math.floorMod(cellOf(ac) + by, 80));
  }

  /** Returns the address that any 7-bit number acts as. */
  private int legal(int address) {
    if (!twoLines) {
      return address >= 0x50 ? address - 0x50 : address;
    }
    if (address >= 0x68) {
      return address - 0x68;
    }
    return address >= 0x28 && address < 0x40 ? address - 0x28 + 0x40 : address;
  }

  private int cellOf(int address) {
    int legal = legal(address);
    return twoLines && legal >= 0x40 ? legal - 0x40 + 40 : legal;
  }

  private int addressOf(int cell) {
    return twoLines && cell >= 40 ? cell - 40 + 0x40 : cell;
  }
}
