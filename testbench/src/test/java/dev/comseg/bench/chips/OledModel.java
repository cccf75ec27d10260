package dev.comseg.bench.chips;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.chips.font.CharacterRom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An RS0012 or WS0010 as its programmer sees it: no clocks, no pins, one method a transfer. It
 * follows the datasheets and the assumptions of docs/, and shares only the glyphs with the netlist.
 */
final class OledModel {
  /** Stands for a byte whose value the datasheets leave open, such as a dummy. */
  static final int ANY = -1;

  private final Setup setup;
  private final boolean rs0012;
  private final int[] cgram = new int[64];
  private final int[] ddram = new int[128];
  private final int[][] graphicRam = new int[2][100];
  private Modes modes = new Modes();

  /** Everything that a reset puts back. */
  private static final class Modes {
    int ac;
    int page;
    int shift;
    int dr = ANY;
    boolean readable;
    boolean inCgram;
    boolean increment;
    boolean shiftOnWrite;
    int displayControl;
    int functionSet;
    boolean graphic;
    boolean pwr = true;
    boolean oscillator = true;
    boolean cms;
    boolean shl = true;
    boolean table2;
    boolean operandDue;
    int converters;
    int lad;
    int gt;
    int rtn = 8;
    int froft = 27;
  }

  OledModel(Setup setup) {
    this.setup = setup;
    rs0012 = setup.chip() == Chip.RS0012;
    reset();
  }

  /** Does what the step does to the chip, and returns the bytes that it reads. */
  List<Integer> take(FirmwareStep step) {
    switch (step.kind()) {
      case COMMAND -> step.values().forEach(this::command);
      case DATA -> step.values().forEach(this::write);
      case NIBBLE -> command(step.value() << 4);
      case RESET -> reset();
      case WAIT -> {}
      case STATUS -> {
        return List.of(modes.ac);
      }
      case READ -> {
        return read(step.value());
      }
    }
    return List.of();
  }

  private void reset() {
    modes = new Modes();
    Arrays.fill(ddram, ' ');
    graphicRam[0] = new int[100];
    graphicRam[1] = new int[100];
  }

  private void command(int code) {
    if (modes.operandDue) {
      modes.operandDue = false;
    } else if (modes.table2) {
      table2(code);
    } else if (code >= 0x80) {
      setAddress(code - 0x80, /* inCgram= */ false);
    } else if (code >= 0x40 && modes.graphic) {
      modes.page = code % 2;
      setAddress(modes.ac, modes.inCgram);
    } else if (code >= 0x40) {
      setAddress(code - 0x40, /* inCgram= */ true);
    } else if (code >= 0x20) {
      modes.functionSet = code;
    } else if (code >= 0x10) {
      shiftOrMode(code % 4, bit(code, 3), bit(code, 2));
    } else if (code >= 0x08) {
      modes.displayControl = code;
    } else if (code >= 0x04) {
      modes.increment = bit(code, 1);
      modes.shiftOnWrite = bit(code, 0);
    } else if (code == 0x03 && rs0012) {
      modes.table2 = true;
    } else if (code >= 0x02) {
      home();
    } else if (code == 0x01) {
      clear();
    }
  }

  private void shiftOrMode(int lowBits, boolean db3, boolean db2) {
    if (lowBits == 0 && db3) {
      modes.shift = Math.floorMod(modes.shift + (db2 ? -1 : 1), 128);
    } else if (lowBits == 0) {
      setAddress(Math.floorMod(modes.ac + (db2 ? 1 : -1), 128), modes.inCgram);
    } else if (lowBits == 3) {
      modes.graphic = db3;
      modes.pwr = db2;
    } else if (lowBits == 2 && rs0012) {
      modes.cms = db3;
      modes.shl = db2;
    } else if (lowBits == 1 && rs0012 && !db3) {
      modes.oscillator = db2;
    }
  }

  private void table2(int code) {
    modes.table2 = code != 0x00;
    modes.operandDue = code == 0x08 || code == 0x09 || code == 0x0C;
    modes.froft = code >= 0x80 ? code - 0x80 : modes.froft;
    switch (code / 16) {
      case 2 -> modes.converters = code % 4;
      case 3 -> modes.lad = code % 16;
      case 4 -> modes.gt = code % 16;
      case 5 -> modes.rtn = code % 16;
      default -> {}
    }
  }

  private void setAddress(int address, boolean inCgram) {
    modes.ac = address;
    modes.inCgram = inCgram;
    modes.dr = ANY;
    modes.readable = true;
  }

  private void home() {
    setAddress(0, /* inCgram= */ false);
    modes.page = 0;
    modes.shift = 0;
  }

  private void clear() {
    Arrays.fill(ddram, ' ');
    if (modes.graphic) {
      Arrays.fill(graphicRam[0], 0);
      Arrays.fill(graphicRam[1], 0);
    }
    if (!rs0012) {
      home();
      modes.increment = true;
    }
  }

  private void write(int value) {
    if (modes.graphic) {
      if (modes.ac < 100) {
        graphicRam[modes.page][modes.ac] = value;
      }
    } else if (modes.inCgram) {
      cgram[modes.ac % 64] = value;
    } else {
      ddram[modes.ac] = value;
      if (modes.shiftOnWrite) {
        modes.shift = Math.floorMod(modes.shift + (modes.increment ? 1 : -1), 128);
      }
    }
    stepAddress();
    modes.dr = ANY;
    modes.readable = false;
  }

  private List<Integer> read(int count) {
    List<Integer> bytes = new ArrayList<>();
    if (!rs0012 && setup.bus() == Bus.SPI) {
      bytes.add(ANY);
    }
    while (bytes.size() < count) {
      bytes.add(rs0012 ? modes.dr : modes.readable ? addressed() : ANY);
      modes.dr = addressed();
      modes.readable = true;
      stepAddress();
    }
    return bytes;
  }

  private int addressed() {
    if (modes.graphic) {
      return modes.ac < 100 ? graphicRam[modes.page][modes.ac] : ANY;
    }
    return modes.inCgram ? cgram[modes.ac % 64] : ddram[modes.ac];
  }

  private void stepAddress() {
    modes.ac = Math.floorMod(modes.ac + (modes.increment ? 1 : -1), 128);
  }

  /** Returns the dots where COM1..COM16 cross so many SEG lines. */
  List<String> dots(int width, boolean blinkIsDark) {
    boolean supplied = rs0012 ? modes.converters == 1 || modes.converters == 2 : modes.pwr;
    boolean lit = supplied && modes.oscillator && bit(modes.displayControl, 2);
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < 16; y++) {
      int com = modes.cms ? 15 - y : y;
      StringBuilder row = new StringBuilder();
      for (int seg = 0; seg < width; seg++) {
        int x = modes.shl && setup.shl() ? seg : seg / 100 * 100 + 99 - seg % 100;
        boolean dot = modes.graphic ? graphicDot(x, com) : characterDot(x, com, blinkIsDark);
        row.append(lit && dot ? '#' : '.');
      }
      rows.add(row.toString());
    }
    return rows;
  }

  /** Returns the frame rate in hertz; 0 while COM stands still. */
  double frameRate() {
    if (!modes.oscillator || lines() == 1) {
      return 0;
    }
    double clock = rs0012 ? 1_200_000 / (1 + 0.04 * (modes.rtn - 8)) : 250_000;
    return clock / (rs0012 ? 320 + 8 * modes.froft : 200) / lines();
  }

  private int lines() {
    if (modes.graphic) {
      return groupOf(15) + 1;
    }
    return bit(modes.functionSet, 3) ? 16 : bit(modes.functionSet, 2) ? 11 : 8;
  }

  private int groupOf(int com) {
    return switch (modes.gt) {
      case 0 -> com;
      case 1 -> com / 2;
      case 2 -> Math.min(com / 2, 6);
      case 3 -> Math.min(com / 2, 5);
      case 4 -> Math.min(com / 3, 4);
      case 5 -> com / 4;
      case 6 -> Math.min(com / 5, 2);
      case 7 -> com / 8;
      default -> 0;
    };
  }

  private boolean graphicDot(int x, int com) {
    int row = (groupOf(com) + modes.lad) % 16;
    return x < 100 && bit(graphicRam[row / 8][x], row % 8);
  }

  private boolean characterDot(int x, int com, boolean blinkIsDark) {
    if (com >= lines()) {
      return false;
    }
    int height = lines() == 11 ? 11 : 8;
    int row = com % height;
    int position = x / 5 + modes.shift;
    int address = lines() == 16 ? com / 8 * 64 + position % 64 : position % 128;
    boolean atCursor = address == modes.ac;
    if (atCursor && bit(modes.displayControl, 1) && row == height - 1) {
      return true;
    }
    boolean dark = atCursor && bit(modes.displayControl, 0) && blinkIsDark;
    return !dark && bit(glyphRow(ddram[address], row, height), 4 - x % 5);
  }

  private int glyphRow(int code, int row, int height) {
    if (code >= 0x10) {
      return CharacterRom.builtIn().dots(modes.functionSet % 4, code, row);
    }
    return cgram[(height == 8 ? code % 8 * 8 : code % 8 / 2 * 16) + row];
  }

  private static boolean bit(int value, int index) {
    return (value >> index) % 2 == 1;
  }
}
