package dev.comseg.bench.text;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Looks up what users name, in any letter case, or says what there is to choose from. */
public final class Names {
  private Names() {}

  /** Also takes the names under which the chips are resold. */
  public static Chip chip(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "ws0012" -> Chip.RS0012;
      case "rs0010", "ist0010", "win0010" -> Chip.WS0010;
      default -> find("chip", name, List.of(Chip.values()), Chip::id);
    };
  }

  public static Bus bus(String name) {
    return find("bus", name, List.of(Bus.values()), Bus::id);
  }

  public static Rule rule(String name) {
    return find("rule", name, List.of(Rule.values()), Rule::id);
  }

  /**
   * Returns the choice with a name.
   *
   * @throws IllegalArgumentException listing the choices
   */
  public static <T> T find(String kind, String name, List<T> choices, Function<T, String> nameOf) {
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      if (nameOf.apply(choice).equalsIgnoreCase(name)) {
        return choice;
      }
      names.add(nameOf.apply(choice));
    }
    throw new IllegalArgumentException(
        "there is no " + kind + " " + quote(name) + "; use one of " + String.join(", ", names));
  }
}
