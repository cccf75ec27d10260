package dev.comseg.avr.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Says where in the source an address is, as far as an ELF file's sections tell. */
public final class SourceMap {
  private final Symbols symbols = new Symbols();
  private final LineTable lines = new LineTable();
  private final Dwarf dwarf;

  public SourceMap(Map<String, byte[]> sections) {
    Function<String, Bytes> section = name -> new Bytes(sections.getOrDefault(name, new byte[0]));
    dwarf = new Dwarf(section);
    attempt(() -> symbols.read(section.apply(".symtab"), section.apply(".strtab")));
    attempt(() -> Stabs.read(section.apply(".stab"), section.apply(".stabstr"), lines));
    attempt(() -> dwarf.read(lines));
  }

  /** Returns the source files that have code. */
  public Set<String> paths() {
    return Collections.unmodifiableSet(lines.paths);
  }

  /** Returns the function at a byte address, and then those into which it was inlined. */
  public List<Place> at(int address) {
    LineTable.Line line = lines.at(address);
    String symbol = symbols.at(address).map(Symbols.Symbol::name).orElse("");
    String name = symbol.isEmpty() ? "0x%04X".formatted(address) : Symbols.demangle(symbol);
    List<Place> places = dwarf.at(address, line, name);
    return places.isEmpty() ? List.of(new Place(name, line.path(), line.number())) : places;
  }

  /**
   * Returns the lines of an address's function that come before it, the nearest first. Stabs do not
   * record inlining, so these are the only hint of who called inlined code. With DWARF, none.
   */
  public List<Place> before(int address) {
    List<Place> places = new ArrayList<>();
    Optional<Symbols.Symbol> symbol = symbols.at(address);
    if (symbol.isPresent() && dwarf.at(address, LineTable.Line.UNKNOWN, "").isEmpty()) {
      String name = Symbols.demangle(symbol.get().name());
      for (LineTable.Line line : lines.backwards(symbol.get().start(), address)) {
        places.add(new Place(name, line.path(), line.number()));
      }
    }
    return places;
  }

  private static void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (Bytes.Malformed e) {
      // What was read still serves, and the program runs without the rest.
    }
  }
}
