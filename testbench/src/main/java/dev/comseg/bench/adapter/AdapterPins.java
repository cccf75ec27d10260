package dev.comseg.bench.adapter;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.Pin;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.text.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Which output of an adapter goes where.
 *
 * @param outputs the number of the output, from 0 to 7, for each pin of the display. Without RW,
 *     that pin is tied low
 * @param light that of the backlight, or {@link #NO_LIGHT}
 */
public record AdapterPins(Map<Pin, Integer> outputs, int light) {
  /** The display's {@link Lines} that an adapter drives. */
  public static final int LINES = Lines.RS | Lines.RW | Lines.E | Lines.DB_HIGH;

  public static final int NO_LIGHT = -1;

  private static final List<Pin> LISTED =
      List.of(Pin.RS, Pin.RW, Pin.E, Pin.DB4, Pin.DB5, Pin.DB6, Pin.DB7);
  private static final Set<String> LIGHTS = Set.of("LIGHT", "BACKLIGHT", "BL", "LED");
  private static final String EXAMPLE = "RS=6,RW=5,E=4,DB4=0,DB5=1,DB6=2,DB7=3,LIGHT=7";

  /**
   * Reads the form that {@link #toString} gives. An output may be written as P4, GP4 or Q4 too.
   *
   * @throws IllegalArgumentException naming what is wrong
   */
  public static AdapterPins parse(String text) {
    Map<Pin, Integer> outputs = new EnumMap<>(Pin.class);
    int light = NO_LIGHT;
    int used = 0;
    for (String item : text.strip().replaceAll("\\s*=\\s*", "=").split("[,\\s]+", -1)) {
      String[] sides = item.toUpperCase(Locale.ROOT).split("=(?:GP|P|Q)?", 2);
      if (sides.length != 2 || !sides[1].matches("[0-7]")) {
        throw refusal(quote(item) + " is not PIN=OUTPUT with an output from 0 to 7");
      }
      int output = Integer.parseInt(sides[1]);
      if ((used >> output & 1) != 0) {
        throw refusal("output " + output + " is given to two pins");
      }
      used |= 1 << output;
      if (LIGHTS.contains(sides[0])) {
        light = output;
      } else if (outputs.put(pinCalled(sides[0]), output) != null) {
        throw refusal(sides[0] + " is given twice");
      }
    }
    for (Pin pin : LISTED) {
      if (pin != Pin.RW && !outputs.containsKey(pin)) {
        throw refusal("no output is given for " + pin);
      }
    }
    return new AdapterPins(outputs, light);
  }

  /** Returns the display's {@link Lines} that are high with the outputs at some levels. */
  public int toLines(int levels) {
    int lines = 0;
    for (Map.Entry<Pin, Integer> wire : outputs.entrySet()) {
      lines |= (levels >> wire.getValue() & 1) * Lines.of(wire.getKey());
    }
    return lines;
  }

  /** Returns the outputs that are wired to some of the display's {@link Lines}. */
  public int toOutputs(int lines) {
    int levels = 0;
    for (Map.Entry<Pin, Integer> wire : outputs.entrySet()) {
      levels |= (lines & Lines.of(wire.getKey())) != 0 ? 1 << wire.getValue() : 0;
    }
    return levels;
  }

  /** Returns the levels of the outputs that switch the backlight on. */
  public int lit() {
    return light == NO_LIGHT ? 0 : 1 << light;
  }

  @Override
  public String toString() {
    List<String> items = new ArrayList<>();
    for (Pin pin : LISTED) {
      if (outputs.containsKey(pin)) {
        items.add(pin + "=" + outputs.get(pin));
      }
    }
    return String.join(",", items) + (light == NO_LIGHT ? "" : ",LIGHT=" + light);
  }

  private static Pin pinCalled(String name) {
    return Names.pinCalled(name.replace("/", ""))
        .filter(LISTED::contains)
        .orElseThrow(() -> refusal("an adapter drives no pin " + quote(name)));
  }

  private static IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException(cause + "; write as in " + EXAMPLE);
  }
}
