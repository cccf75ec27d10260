package dev.comseg.verilog;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out the identifiers of one Verilog namespace: each is legal, and none is given twice. */
public final class Identifiers {
  private static final Set<String> RESERVED =
      Set.of(Template.load("reserved.txt").replaceAll("#.*", "").strip().split("\\s+"));

  private final Set<String> taken = new HashSet<>();
  private final boolean ignoreCase;

  private Identifiers(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** Returns an empty namespace for what one module declares. */
  public static Identifiers inModule() {
    return new Identifiers(false);
  }

  /** Returns an empty namespace for modules. They name files, so case does not tell two apart. */
  public static Identifiers ofModules() {
    return new Identifiers(true);
  }

  /** Returns the name, with an underscore at its end if it is a reserved word. */
  public static String legal(String name) {
    return RESERVED.contains(name) ? name + "_" : name;
  }

  /** Takes the first of the wishes that is free, or else the last with a number at its end. */
  public String claim(String... wishes) {
    for (String wish : wishes) {
      if (take(legal(wish))) {
        return legal(wish);
      }
    }
    for (int number = 2; ; number++) {
      String numbered = wishes[wishes.length - 1] + "_" + number;
      if (take(numbered)) {
        return numbered;
      }
    }
  }

  private boolean take(String name) {
    return taken.add(ignoreCase ? name.toLowerCase(Locale.ROOT) : name);
  }
}
