package dev.comseg.bench.chips;

import dev.comseg.bench.Panel;
import dev.comseg.chips.font.CharacterRom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The RW1067 one instruction at a time, from its datasheet and the assumptions in docs/rw1067.md.
 * It has no clock, no bus and no scan, and shares only the glyphs with the product.
 */
final class Rw1067Model {
  private enum Ram {
    DDRAM,
    CGRAM,
    SEGRAM
  }

  /** A read that the datasheet does not settle. */
  static final int ANY = -1;

  private final int[] ddram = new int[80];
  private final int[] cgram = new int[64];
  private final int[] segram = new int[16];
  private final int[] shift = new int[4];
  private Ram ram;
  private int ac;
  private int dr;
  private int bank;
  private int ds;

  /** The mode bits that are 1, by the datasheet's names. */
  private final Set<String> bits = new HashSet<>();

  Rw1067Model() {
    reset();
  }

  void reset() {
    bits.clear();
    bank = 0;
    ds = 0;
    command(0x01);
  }

  void command(int code) {
    if (code == 0x01) {
      Arrays.fill(ddram, ' ');
      bits.add("I/D");
      home();
    } else if (code >> 5 == 1) {
      load(code >> 2, "RE");
      load(code, is("RE") ? new String[] {"BE", "-"} : new String[] {"DC", "REV"});
    } else if (is("RE")) {
      extended(code);
    } else {
      basic(code);
    }
  }

  void write(int value) {
    switch (ram) {
      case CGRAM -> cgram[ac % 64] = value;
      case SEGRAM -> segram[ac % 16] = value;
      case DDRAM -> {
        if (isOnALine()) {
          ddram[ac / stride() * lineLength() + ac % stride()] = 256 * bank + value;
        }
        if (is("S")) {
          shiftDisplay(is("I/D"));
        }
      }
    }
    dr = value;
    ac = neighbour(is("I/D"));
  }

  int read() {
    int value = dr;
    point(ram, neighbour(is("I/D")));
    return value;
  }

  int status() {
    return ac;
  }

  /** Returns the rows of dots on so many columns, and the icons as the last. */
  List<String> picture(Panel panel, boolean blinking) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y <= 8 * panel.rows(); y++) {
      boolean icons = y == 8 * panel.rows();
      StringBuilder row = new StringBuilder();
      for (int column = 0; column < Math.max(16, panel.columns()); column++) {
        int dots =
            icons
                ? (column < 16 ? pattern(segram[column], blinking) : 0)
                : character(y / 8, column, y % 8, blinking);
        boolean driven = is("D") && !is("PD") && (icons || y / 8 < 80 / lineLength());
        for (int dot = 4; dot >= 0; dot--) {
          row.append(driven && ((dots >> dot & 1) == 1) != is("REV") ? '#' : '.');
        }
      }
      if (is("BID")) {
        row.replace(0, 80, new StringBuilder(row.substring(0, 80)).reverse().toString());
      }
      rows.add(row.substring(0, 5 * panel.columns()));
    }
    return rows;
  }

  private void basic(int code) {
    if (code >= 0x80) {
      point(Ram.DDRAM, code - 0x80);
    } else if (code >= 0x40) {
      point(Ram.CGRAM, code - 0x40);
    } else if (code >= 0x18) {
      shiftDisplay(code < 0x1C);
    } else if (code >= 0x10) {
      point(ram, neighbour(code >= 0x14));
    } else if (code >= 0x08) {
      load(code, "D", "C", "B");
    } else if (code >= 0x04) {
      load(code, "I/D", "S");
    } else if (code >= 0x02) {
      home();
    }
  }

  private void extended(int code) {
    if (code >> 6 == 1) {
      point(Ram.SEGRAM, code % 16);
    } else if (code >> 4 == 1 && is("DC")) {
      ds = code % 16;
    } else if (code >> 4 == 1) {
      bank = code % 4;
    } else if (code >> 2 == 2) {
      dr = is("NW") == (code % 2 == 1) ? dr : ANY; // the address now means another word
      load(code, "B/W", "NW");
    } else if (code >> 1 == 3) {
      load(code, "BID");
    } else if (code >> 1 == 1) {
      load(code, "PD");
    }
  }

  private int character(int line, int column, int row, boolean blinking) {
    int position = (column + shift[line]) % lineLength();
    int word = ddram[(line * lineLength() + position) % 80];
    int dots =
        word < 16
            ? pattern(cgram[word % 8 * 8 + row], blinking)
            : CharacterRom.builtIn().dots(word / 256, word % 256, row);
    if (ram != Ram.DDRAM || ac != line * stride() + position) {
      return dots;
    }
    if (is("B/W")) {
      return blinking ? 31 - dots : dots;
    }
    return (is("B") && blinking) || (is("C") && row == 7) ? 31 : dots;
  }

  private int pattern(int word, boolean blinking) {
    if (!is("BE") || !blinking || word < 0x40) {
      return word % 32;
    }
    return word < 0x80 ? word % 16 : 0;
  }

  private void home() {
    Arrays.fill(shift, 0);
    point(Ram.DDRAM, 0);
  }

  private void point(Ram target, int address) {
    ram = target;
    ac = address;
    dr =
        switch (ram) {
          case CGRAM -> cgram[ac % 64];
          case SEGRAM -> segram[ac % 16];
          case DDRAM ->
              isOnALine() ? ddram[ac / stride() * lineLength() + ac % stride()] % 256 : ' ';
        };
  }

  private int neighbour(boolean up) {
    boolean leavesLine = ram == Ram.DDRAM && ac % stride() == (up ? lineLength() - 1 : 0);
    int step = leavesLine ? stride() - lineLength() + 1 : 1;
    return Math.floorMod(up ? ac + step : ac - step, 128);
  }

  private void shiftDisplay(boolean left) {
    for (int line = 0; line < 4; line++) {
      if (!is("DC") || (ds >> line & 1) == 1) {
        shift[line] = Math.floorMod(shift[line] + (left ? 1 : -1), 40);
      }
    }
  }

  private boolean isOnALine() {
    return ac % stride() < lineLength();
  }

  int lineLength() {
    return is("NW") ? 20 : 40;
  }

  private int stride() {
    return is("NW") ? 0x20 : 0x40;
  }

  private boolean is(String bit) {
    return bits.contains(bit);
  }

  /** Takes the lowest bits of a code, named from the left. */
  private void load(int code, String... names) {
    for (int i = 0; i < names.length; i++) {
      bits.remove(names[i]);
      if ((code >> (names.length - 1 - i) & 1) == 1) {
        bits.add(names[i]);
      }
    }
  }
}
