package dev.comseg.bench.drive.cosim;

import static dev.comseg.waves.io.BadInputException.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.comseg.bench.text.Quantities;
import dev.comseg.bench.text.Units;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Net;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Reads what the user says about a driver's inputs. */
final class Inputs {
  /** From a time on, counted from the driver's start, some bits of an input have a value. */
  record Change(long time, Net input, BigInteger mask, BigInteger value) {}

  private Inputs() {}

  /** Reads NAME=VALUE or NAME=VALUE@TIME. */
  static Change change(String assignment, List<Net> inputs) {
    String[] sides = assignment.split("=", 2);
    if (sides.length != 2) {
      throw new IllegalArgumentException(
          quote(assignment) + " sets no input; write as in start=1, or start=1@50ms");
    }
    Net input = named(sides[0].strip(), inputs);
    String[] parts = sides[1].split("@(?=[\\d.]+\\s*\\pL*s$)", 2);
    long time = parts.length == 1 ? 0 : Quantities.picoseconds(parts[1]);
    BigInteger value = valueOf(parts[0], input);
    if (value.bitLength() > input.width()) {
      throw new IllegalArgumentException(
          quote(parts[0])
              + " does not fit the "
              + Units.count(input.width(), "bit")
              + " of "
              + input.name());
    }
    return new Change(time, input, Constant.ones(input.width()), value);
  }

  static Net named(String name, List<Net> inputs) {
    return inputs.stream()
        .filter(input -> input.name().equalsIgnoreCase(name))
        .max(Comparator.comparing(input -> input.name().equals(name)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the driver has no free input "
                        + quote(name)
                        + (inputs.isEmpty() ? "" : "; use one of ")
                        + inputs.stream().map(Net::name).collect(Collectors.joining(", "))));
  }

  /** Takes a number; or, for a row of characters, text with its first in the highest byte. */
  private static BigInteger valueOf(String text, Net input) {
    String number = text.strip().toLowerCase(Locale.ROOT).replace("_", "");
    if (number.matches("\\d+")) {
      return new BigInteger(number);
    }
    if (number.matches("0x\\p{XDigit}+|0b[01]+")) {
      return new BigInteger(number.substring(2), number.startsWith("0x") ? 16 : 2);
    }
    int characters = input.width() / Byte.SIZE;
    if (characters < 2 || !ISO_8859_1.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException(
          quote(text) + " is no value for " + input.name() + "; write as in 5, 0x1F or 0b101");
    }
    String padded = text + " ".repeat(Math.max(0, characters - text.length()));
    return new BigInteger(1, padded.getBytes(ISO_8859_1));
  }
}
