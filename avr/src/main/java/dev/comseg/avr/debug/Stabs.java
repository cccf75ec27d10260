package dev.comseg.avr.debug;

/** Reads the lines of the stabs format, which is what Debian's avr-gcc writes for a plain -g. */
final class Stabs {
  private static final int FUNCTION = 0x24;
  private static final int LINE = 0x44;
  private static final int SOURCE = 0x64;
  private static final int INCLUDED_SOURCE = 0x84;

  private Stabs() {}

  static void read(Bytes stabs, Bytes strings, LineTable lines) {
    String folder = "";
    String path = "";
    long function = 0;
    while (stabs.hasMore()) {
      Bytes name = strings.at(stabs.u32());
      int type = stabs.u8();
      stabs.skip(1);
      int line = stabs.u16();
      long value = stabs.u32();
      switch (type) {
        case SOURCE, INCLUDED_SOURCE -> {
          String file = name.string();
          if (file.endsWith("/") || file.isEmpty()) {
            folder = file;
          } else {
            path = LineTable.resolve(folder, file);
          }
          function = type == SOURCE ? 0 : function;
        }
        case FUNCTION -> {
          // One without a name ends the function, and gives its size.
          if (name.u8() == 0) {
            lines.end(function + value);
          } else {
            function = value;
          }
        }
        case LINE -> lines.begin(function + value, path, line);
        default -> {}
      }
    }
  }
}
