package dev.comseg.bench.drive.yosys;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.DOTALL;

import dev.comseg.waves.io.BadInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * GHDL 2.0 leaves an {@code inout} port of a component unconnected, and a display's data bus is
 * often one. It connects that of an entity, so such instances are rewritten to name their entity.
 */
final class InoutComponents {
  private static final Pattern INOUT = Pattern.compile("(?m)^ +\\(?inout +(?:\\[.*] )?(\\w+)");
  private static final Pattern UNIT =
      Pattern.compile(
          "\\b(entity|component)\\s+(\\w+)\\s+(?:is\\s+)?((?:generic|port)\\s*\\(.*?)\\bend\\b",
          CASE_INSENSITIVE | DOTALL);
  private static final Pattern INSTANCE =
      Pattern.compile(
          ":(\\s*)(?:component\\s)?(\\s*)(\\w+)(?=\\s+(generic|port)\\s+map)", CASE_INSENSITIVE);
  private static final Pattern COMMENT = Pattern.compile("(\"[^\"\\n]*\")|--.*");
  private static final Pattern DECLARED_NAMES = Pattern.compile("[(;]([\\w,]+):");

  private InoutComponents() {}

  /** Whether GHDL's Verilog has a two-way port with nothing on it. */
  static boolean anyLoose(String verilog) {
    return INOUT
        .matcher(verilog)
        .results()
        .anyMatch(port -> verilog.contains("." + port.group(1) + "()"));
  }

  /** Rewrites the copies of the sources. Every line stays where it is. */
  static void bindDirectly(Sources sources, Workspace workspace) {
    Map<String, String> texts = new HashMap<>();
    Map<String, String> entities = new HashMap<>();
    for (String file : sources.vhdl) {
      String text = COMMENT.matcher(workspace.read(file)).replaceAll("$1");
      texts.put(file, text);
      units(text, "entity").forEach(unit -> entities.put(nameOf(unit), essenceOf(unit)));
    }
    Set<String> twoWay = new HashSet<>();
    for (String file : sources.vhdl) {
      for (MatchResult unit : units(texts.getOrDefault(file, ""), "component")) {
        String entity = entities.get(nameOf(unit));
        if (entity != null && unit.group(3).matches("(?is).*\\binout\\b.*")) {
          if (!entity.equals(essenceOf(unit))) {
            throw new BadInputException(
                sources.placeOf(file),
                "this GHDL loses the inout ports of the component %s; instantiate it as entity work.%1$s"
                    .formatted(unit.group(2)));
          }
          twoWay.add(nameOf(unit));
        }
      }
    }
    texts.forEach(
        (file, text) ->
            workspace.write(
                file,
                INSTANCE
                    .matcher(text)
                    .replaceAll(
                        instance ->
                            twoWay.contains(instance.group(3).toLowerCase(Locale.ROOT))
                                ? ":$1$2 entity work.$3"
                                : "$0")));
  }

  private static List<MatchResult> units(String text, String kind) {
    return UNIT.matcher(text)
        .results()
        .filter(unit -> unit.group(1).equalsIgnoreCase(kind))
        .toList();
  }

  private static String nameOf(MatchResult unit) {
    return unit.group(2).toLowerCase(Locale.ROOT);
  }

  /** A component can stand for its entity if they agree on this: generics, and the ports' order. */
  private static String essenceOf(MatchResult unit) {
    String[] clauses =
        unit.group(3).toLowerCase(Locale.ROOT).replaceAll("\\s", "").split("\\bport(?=\\()", 2);
    StringBuilder essence = new StringBuilder(clauses[0]);
    DECLARED_NAMES
        .matcher(clauses[clauses.length - 1])
        .results()
        .forEach(names -> essence.append(',').append(names.group(1)));
    return essence.toString();
  }
}
