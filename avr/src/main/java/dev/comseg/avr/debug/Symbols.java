package dev.comseg.avr.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The functions in an ELF file's symbol table. */
final class Symbols {
  private static final int NO_TYPE = 0;
  private static final int FUNCTION = 2;
  private static final int SPECIAL_SECTIONS = 0xFF00;
  private static final long DATA_SPACE = 0x80_0000;

  /** A label in assembly has no size, and reaches to the next symbol. */
  record Symbol(String name, long start, long size) {}

  private final NavigableMap<Long, Symbol> sized = new TreeMap<>();
  private final NavigableMap<Long, Symbol> labels = new TreeMap<>();

  void read(Bytes table, Bytes strings) {
    while (table.hasMore()) {
      Symbol symbol = new Symbol(strings.at(table.u32()).string(), table.u32(), table.u32());
      int type = table.u8() & 0xF;
      table.skip(1);
      int section = table.u16();
      boolean inFlash = section > 0 && section < SPECIAL_SECTIONS && symbol.start < DATA_SPACE;
      if (inFlash && (type == FUNCTION || type == NO_TYPE) && !symbol.name.isEmpty()) {
        // Of several at one address, the linker's own begin with an underscore.
        (symbol.size > 0 ? sized : labels)
            .merge(symbol.start, symbol, (old, next) -> old.name.startsWith("_") ? next : old);
      }
    }
  }

  Optional<Symbol> at(long address) {
    Map.Entry<Long, Symbol> function = sized.floorEntry(address);
    if (function != null && address < function.getKey() + function.getValue().size) {
      return Optional.of(function.getValue());
    }
    return Optional.ofNullable(labels.floorEntry(address)).map(Map.Entry::getValue);
  }

  /**
   * Returns a C++ function's name without its parameters: {@code _ZN3Lcd4sendEh.part.1} is {@code
   * Lcd::send}. Templates and operators keep their mangled names.
   */
  static String demangle(String symbol) {
    int suffix = symbol.indexOf('.', 1);
    String name = suffix < 0 ? symbol : symbol.substring(0, suffix);
    if (!name.startsWith("_Z")) {
      return name;
    }
    boolean nested = name.startsWith("_ZN");
    List<String> parts = new ArrayList<>();
    int at = nested ? 3 : 2;
    while (at < name.length() && (nested || parts.isEmpty())) {
      char next = name.charAt(at);
      if (Character.isDigit(next)) {
        int length = 0;
        while (at < name.length() && Character.isDigit(name.charAt(at)) && length < name.length()) {
          length = 10 * length + Character.digit(name.charAt(at++), 10);
        }
        parts.add(name.substring(at, Math.min(name.length(), at + length)));
        at += length;
      } else if (next == 'K' || next == 'L') {
        at++; // const, or static
      } else if ((next == 'C' || next == 'D') && !parts.isEmpty()) {
        parts.add((next == 'D' ? "~" : "") + parts.get(parts.size() - 1));
        break;
      } else if (next == 'E') {
        break;
      } else {
        return name;
      }
    }
    return parts.isEmpty() ? name : String.join("::", parts);
  }
}
