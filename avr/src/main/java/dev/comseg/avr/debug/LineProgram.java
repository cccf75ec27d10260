package dev.comseg.avr.debug;

import java.util.ArrayList;
import java.util.List;

/**
 * One unit of .debug_line: a table of files, and a little program that pairs addresses and lines.
 */
final class LineProgram {
  private static final int EXTENDED = 0;
  private static final int COPY = 1;
  private static final int ADVANCE_PC = 2;
  private static final int ADVANCE_LINE = 3;
  private static final int SET_FILE = 4;
  private static final int CONST_ADD_PC = 8;
  private static final int FIXED_ADVANCE_PC = 9;
  private static final int END_SEQUENCE = 1;
  private static final int SET_ADDRESS = 2;
  private static final int PATH = 1;
  private static final int DIRECTORY_INDEX = 2;

  private final List<String> folders = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final Bytes in;
  private final long end;
  private final int addressStep;
  private final int lineBase;
  private final int lineRange;
  private final int[] argumentCounts;

  /** Reads the header. Relative paths start from the folder in which the compiler ran. */
  LineProgram(Bytes header, Forms forms, String compilerFolder) {
    end = header.u32() + header.position();
    int version = header.u16();
    header.skip(version >= 5 ? 2 : 0);
    in = header.at(header.u32() + header.position());
    addressStep = header.u8();
    header.skip(version >= 4 ? 2 : 1);
    lineBase = (byte) header.u8();
    lineRange = Math.max(1, header.u8());
    argumentCounts = new int[header.u8()];
    for (int opcode = 1; opcode < argumentCounts.length; opcode++) {
      argumentCounts[opcode] = header.u8();
    }
    if (version >= 5) {
      readTable(header, forms, folders);
      readTable(header, forms, files);
      return;
    }
    folders.add(compilerFolder);
    for (String name = header.string(); !name.isEmpty(); name = header.string()) {
      folders.add(LineTable.resolve(compilerFolder, name));
    }
    files.add("");
    for (String name = header.string(); !name.isEmpty(); name = header.string()) {
      files.add(LineTable.resolve(entry(folders, header.uleb()), name));
      header.uleb(); // its date
      header.uleb(); // its size
    }
  }

  String file(long number) {
    return entry(files, number);
  }

  void run(LineTable lines) {
    while (in.position() < end) {
      runSequence(lines);
    }
  }

  /** The linker leaves the lines of discarded functions at address 0, where only vectors are. */
  private void runSequence(LineTable lines) {
    long address = 0;
    long file = 1;
    long line = 1;
    boolean kept = false;
    while (in.position() < end) {
      int opcode = in.u8();
      if (opcode >= argumentCounts.length) {
        address += addressAdvance(opcode);
        line += lineBase + (opcode - argumentCounts.length) % lineRange;
        opcode = COPY;
      }
      switch (opcode) {
        case EXTENDED -> {
          long length = in.uleb();
          Bytes operation = in.at(in.position());
          in.skip(length);
          int kind = operation.u8();
          if (kind == SET_ADDRESS) {
            address = operation.unsigned((int) length - 1);
            kept |= address != 0;
          } else if (kind == END_SEQUENCE) {
            if (kept) {
              lines.end(address);
            }
            return;
          }
        }
        case COPY -> {
          if (kept) {
            lines.begin(address, file(file), (int) line);
          }
        }
        case ADVANCE_PC -> address += in.uleb() * addressStep;
        case ADVANCE_LINE -> line += in.sleb();
        case SET_FILE -> file = in.uleb();
        case CONST_ADD_PC -> address += addressAdvance(255);
        case FIXED_ADVANCE_PC -> address += in.u16();
        default -> {
          for (int i = 0; i < argumentCounts[opcode]; i++) {
            in.uleb();
          }
        }
      }
    }
  }

  private int addressAdvance(int specialOpcode) {
    return (specialOpcode - argumentCounts.length) / lineRange * addressStep;
  }

  /** From DWARF 5 on, a table begins with what its columns hold and in which forms. */
  private void readTable(Bytes header, Forms forms, List<String> table) {
    int[][] columns = new int[header.u8()][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new int[] {(int) header.uleb(), (int) header.uleb()};
    }
    for (long rows = Math.min(header.uleb(), end); rows > 0; rows--) {
      String path = "";
      long folder = 0;
      for (int[] column : columns) {
        Forms.Value value = forms.read(column[1], header);
        path = column[0] == PATH ? value.text() : path;
        folder = column[0] == DIRECTORY_INDEX ? value.number() : folder;
      }
      table.add(LineTable.resolve(entry(folders, folder), path));
    }
  }

  private static String entry(List<String> table, long index) {
    return index >= 0 && index < table.size() ? table.get((int) index) : "";
  }
}
