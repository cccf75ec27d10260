package dev.comseg.cli;

import dev.comseg.waves.io.BadInputException;
import java.util.function.Function;

/** Reads an option's value so that a refusal names the option. */
final class Values {
  private Values() {}

  static <T> T of(String option, String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(option, String.valueOf(e.getMessage()));
    }
  }
}
