package dev.comseg.cli;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.text.Names;
import dev.comseg.waves.io.TextInput;
import java.util.List;
import java.util.Objects;

/** The scripts in examples/, which the build copies into the jar. */
final class Demos {
  static final List<String> NAMES =
      List.of("hello", "cascade", "graphic", "fonts", "i2c", "icons", "power", "power-pump");

  private Demos() {}

  static Script script(String name) {
    return Script.read(open(name));
  }

  /** Returns the comment on a demo's first line. */
  static String summary(String name) {
    try (TextInput input = open(name)) {
      return Objects.requireNonNull(input.nextLine()).substring("# ".length());
    }
  }

  private static TextInput open(String name) {
    String file = Names.find("demo", name, NAMES, demo -> demo) + ".bench";
    return TextInput.of(
        Objects.requireNonNull(Demos.class.getResourceAsStream("demos/" + file)),
        "examples/" + file);
  }
}
