package dev.comseg.bench.drive.firmware;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.avr.peripheral.PortPin;
import dev.comseg.bench.text.Quantities;
import dev.comseg.waves.io.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Steady voltages on pins that are not the display's: buttons, knobs and sensors. */
public final class InputVoltages {
  /** A Nano's two channels of the ADC that belong to no port. They follow PC5. */
  private static final List<String> ANALOG_ONLY = List.of("A6", "A7");

  private static final double HIGHEST_VOLTS = 5.5;

  /** By a pin's index. */
  private final Map<Integer, Double> volts = new HashMap<>();

  /** Takes assignments such as {@code A0=2.5V} and {@code 7=0V}. */
  public InputVoltages(List<String> assignments) {
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length != 2) {
        throw new BadInputException(
            "--input", quote(assignment) + " is not PIN=VOLTS; write as in --input A0=2.5V,7=0V");
      }
      int analog = ANALOG_ONLY.indexOf(sides[0].strip().toUpperCase(Locale.ROOT));
      int index = analog < 0 ? pin("--input", sides[0]).index() : PortPin.PC5.index() + 1 + analog;
      volts.put(index, volts(sides[1].strip()));
    }
  }

  /** Finds a pin that the user has named in an option. */
  static PortPin pin(String option, String name) {
    return PortPin.named(name.strip())
        .orElseThrow(
            () ->
                new BadInputException(
                    option,
                    "an ATmega328P has no pin "
                        + quote(name)
                        + "; use 0 to 13, A0 to A5, or a port's name such as PB4"));
  }

  /** Returns the pins that are set. */
  int pins() {
    return above(-1);
  }

  /** Returns the pins that are set to more than some volts. */
  int above(double threshold) {
    int pins = 0;
    for (Map.Entry<Integer, Double> input : volts.entrySet()) {
      pins |= input.getValue() > threshold ? 1 << input.getKey() : 0;
    }
    return pins;
  }

  double onChannel(int channel, double otherwise) {
    return volts.getOrDefault(PortPin.PC0.index() + channel, otherwise);
  }

  private static double volts(String text) {
    try {
      double value = text.equals("0") ? 0 : Quantities.volts(text);
      if (value < 0 || value > HIGHEST_VOLTS) {
        throw new IllegalArgumentException(quote(text) + " is out of range; give 0V to 5.5V");
      }
      return value;
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--input", String.valueOf(e.getMessage()));
    }
  }
}
