package dev.comseg.avr.debug;

import dev.comseg.avr.debug.Forms.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads .debug_info for the functions, and for where each was inlined. An Arduino build inlines
 * setup() and much of a library into main(), so the symbols alone would name little else.
 */
final class Dwarf {
  private static final int CLASS = 0x02;
  private static final int STRUCTURE = 0x13;
  private static final int INLINED_SUBROUTINE = 0x1D;
  private static final int SUBPROGRAM = 0x2E;
  private static final int NAMESPACE = 0x39;

  private static final int NAME = 0x03;
  private static final int STMT_LIST = 0x10;
  private static final int LOW_PC = 0x11;
  private static final int HIGH_PC = 0x12;
  private static final int COMP_DIR = 0x1B;
  private static final int ABSTRACT_ORIGIN = 0x31;
  private static final int SPECIFICATION = 0x47;
  private static final int RANGES = 0x55;
  private static final int CALL_FILE = 0x58;
  private static final int CALL_LINE = 0x59;

  /** From an inlined copy to its function, and on to its declaration in a class. */
  private static final int MOST_REFERENCES = 8;

  private record Attribute(int name, int form, long constant) {}

  private record Abbreviation(int tag, boolean hasChildren, List<Attribute> attributes) {}

  private record Entry(int tag, Map<Integer, Value> values, @Nullable Entry parent) {
    long number(int attribute) {
      Value value = values.get(attribute);
      return value == null ? 0 : value.number();
    }

    String text(int attribute) {
      Value value = values.get(attribute);
      return value == null ? "" : value.text();
    }
  }

  /** Code of a function; if it is an inlined copy, with the line that called it. */
  private record Code(long from, long to, Entry entry, LineTable.Line call) {}

  private final Function<String, Bytes> sections;
  private final Map<Long, Entry> functions = new HashMap<>();

  /** In the order of the file, so a function comes before what was inlined into it. */
  private final List<Code> code = new ArrayList<>();

  Dwarf(Function<String, Bytes> sections) {
    this.sections = sections;
  }

  void read(LineTable lines) {
    Bytes in = sections.apply(".debug_info");
    while (in.hasMore()) {
      Bytes unit = in.at(in.position());
      in.skip(in.u32());
      readUnit(unit, in.position(), lines);
    }
  }

  /** Returns the functions at an address, innermost first, each with the line that it is at. */
  List<Place> at(long address, LineTable.Line innermost, String symbol) {
    List<Place> places = new ArrayList<>();
    LineTable.Line line = innermost;
    for (int i = code.size() - 1; i >= 0; i--) {
      Code range = code.get(i);
      if (range.from <= address && address < range.to) {
        boolean inlined = range.entry.tag == INLINED_SUBROUTINE;
        String name = inlined || symbol.startsWith("_Z") ? nameOf(range.entry) : symbol;
        places.add(new Place(name.isEmpty() ? symbol : name, line.path(), line.number()));
        line = range.call;
        if (!inlined) {
          break;
        }
      }
    }
    return places;
  }

  private void readUnit(Bytes in, long end, LineTable lines) {
    long start = in.position();
    in.skip(4);
    int version = in.u16();
    int addressSize = version >= 5 ? in.u16() >> 8 : 0;
    Map<Long, Abbreviation> abbreviations = abbreviationsAt(in.u32());
    Forms forms = new Forms(sections, start, version, version >= 5 ? addressSize : in.u8());

    Entry unit = readEntry(in, abbreviations.get(in.uleb()), forms, null);
    if (!unit.values.containsKey(STMT_LIST)) {
      return;
    }
    Bytes header = sections.apply(".debug_line").at(unit.number(STMT_LIST));
    LineProgram program = new LineProgram(header, forms, unit.text(COMP_DIR));
    program.run(lines);
    for (Entry parent = unit; parent != null && in.position() < end; ) {
      long offset = in.position();
      long number = in.uleb();
      if (number == 0) {
        parent = parent.parent;
        continue;
      }
      Abbreviation abbreviation = abbreviations.get(number);
      Entry entry = readEntry(in, abbreviation, forms, parent);
      if (entry.tag == SUBPROGRAM || entry.tag == INLINED_SUBROUTINE) {
        functions.put(offset, entry);
        String file = program.file(entry.number(CALL_FILE));
        LineTable.Line call = new LineTable.Line(file, (int) entry.number(CALL_LINE));
        for (long[] range : rangesOf(entry, forms, unit.number(LOW_PC))) {
          if (range[0] != 0) { // else the linker discarded it
            code.add(new Code(range[0], range[1], entry, call));
          }
        }
      }
      parent = abbreviation != null && abbreviation.hasChildren ? entry : parent;
    }
  }

  private Map<Long, Abbreviation> abbreviationsAt(long offset) {
    Bytes in = sections.apply(".debug_abbrev").at(offset);
    Map<Long, Abbreviation> all = new HashMap<>();
    for (long number = in.uleb(); number != 0; number = in.uleb()) {
      Abbreviation abbreviation =
          new Abbreviation((int) in.uleb(), in.u8() != 0, new ArrayList<>());
      for (int name = (int) in.uleb(), form = (int) in.uleb();
          name != 0;
          name = (int) in.uleb(), form = (int) in.uleb()) {
        long constant = form == Forms.IMPLICIT_CONSTANT ? in.sleb() : 0;
        abbreviation.attributes.add(new Attribute(name, form, constant));
      }
      all.put(number, abbreviation);
    }
    return all;
  }

  private static Entry readEntry(
      Bytes in, @Nullable Abbreviation abbreviation, Forms forms, @Nullable Entry parent) {
    if (abbreviation == null) {
      throw new Bytes.Malformed();
    }
    Map<Integer, Value> values = new HashMap<>();
    for (Attribute attribute : abbreviation.attributes) {
      values.put(
          attribute.name,
          attribute.form == Forms.IMPLICIT_CONSTANT
              ? new Value(attribute.form, attribute.constant, "")
              : forms.read(attribute.form, in));
    }
    return new Entry(abbreviation.tag, values, parent);
  }

  private List<long[]> rangesOf(Entry entry, Forms forms, long base) {
    Value high = entry.values.get(HIGH_PC);
    if (high != null) {
      long low = entry.number(LOW_PC);
      return List.of(new long[] {low, high.number() + (high.form() == Forms.ADDRESS ? 0 : low)});
    }
    return entry.values.containsKey(RANGES)
        ? RangeLists.read(forms, entry.number(RANGES), base)
        : List.of();
  }

  private String nameOf(Entry function) {
    Entry entry = function;
    for (int i = 0; i < MOST_REFERENCES; i++) {
      long reference = Math.max(entry.number(ABSTRACT_ORIGIN), entry.number(SPECIFICATION));
      entry = functions.getOrDefault(reference, entry);
    }
    String name = entry.text(NAME);
    for (Entry scope = entry.parent; scope != null && !name.isEmpty(); scope = scope.parent) {
      boolean names = scope.tag == CLASS || scope.tag == STRUCTURE || scope.tag == NAMESPACE;
      if (names && !scope.text(NAME).isEmpty()) {
        // Link-time optimisation has its own names for constructors.
        name = scope.text(NAME) + "::" + (name.contains("_ctor") ? scope.text(NAME) : name);
      }
    }
    return name;
  }
}
