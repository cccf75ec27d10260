package dev.comseg.waves.write;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Gathers dotted paths, given in any order, into the nested scopes of a VCD header. */
final class ScopeTree {
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, ScopeTree> scopes = new LinkedHashMap<>();

  void add(String path, Variable variable) {
    ScopeTree scope = this;
    String[] names = VcdText.path(path).split("\\.", -1);
    for (int i = 0; i < names.length - 1; i++) {
      scope = scope.scopes.computeIfAbsent(names[i], name -> new ScopeTree());
    }
    if (scope.variables.putIfAbsent(names[names.length - 1], variable) != null) {
      throw new IllegalArgumentException(path + " is declared twice");
    }
  }

  void describe(Consumer<String> lines) {
    variables.forEach((name, variable) -> lines.accept(declaration(name, variable)));
    scopes.forEach(
        (name, scope) -> {
          lines.accept("$scope module " + name + " $end");
          scope.describe(lines);
          lines.accept("$upscope $end");
        });
  }

  private static String declaration(String name, Variable variable) {
    String kind = variable.kind.name().toLowerCase(Locale.ROOT);
    boolean vector = variable.kind == Variable.Kind.WIRE && variable.width > 1;
    String range = vector ? " " + VcdText.range(variable.width) : "";
    return "$var "
        + kind
        + " "
        + variable.width
        + " "
        + variable.code
        + " "
        + name
        + range
        + " $end";
  }
}
