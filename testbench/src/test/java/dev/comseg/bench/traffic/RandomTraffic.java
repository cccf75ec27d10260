package dev.comseg.bench.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Seeded healthy traffic for a parallel bus, written without the bench's own host. */
public final class RandomTraffic {
  public static final int RS = Strobes.RS;

  private static final List<String> WORDS =
      List.of(
          ("Boiler room Pump ready Speed rpm Druck zu hoch Bonjour monde Volume Menu exit Battery low"
                  + " Wind north Door open Zona caliente Filter change Setup Alarm off Level Water"
                  + " quick brown fox jumps Hello world Track Waiting for card Nozzle Bed")
              .split(" ", -1));

  private final boolean fourBit;
  private final List<Integer> strobes = new ArrayList<>();

  public RandomTraffic(boolean fourBit) {
    this.fourBit = fourBit;
  }

  /** A start-up in one of the styles that drivers have, and two rows of words and numbers. */
  public static RandomTraffic typical(Random random, boolean fourBit) {
    RandomTraffic firmware = new RandomTraffic(fourBit).startUp(random);
    return firmware.command(0x80).text(row(random)).command(0xC0).text(row(random));
  }

  /** The same start-ups, and then what is right but looks least like prose. */
  public static RandomTraffic unusual(Random random, boolean fourBit) {
    RandomTraffic firmware = new RandomTraffic(fourBit).startUp(random);
    int kind = random.nextInt(9);
    if (kind == 8) {
      firmware.command(0x1F, 0x80, 0x40); // a picture
    }
    for (int part = random.nextInt(5); part >= 0; part--) {
      int length = 1 + random.nextInt(16);
      switch (kind == 7 ? random.nextInt(7) : kind) {
        case 0 -> firmware.from(random, "0123456789", length);
        case 1 -> firmware.from(random, "0123456789.:- ", length);
        case 2 -> firmware.from(random, "#*=-<>[]|_+.", length);
        case 3 -> firmware.between(random, ' ', '~', length);
        case 4 -> firmware.between(random, 0xA1, 0xDF, length);
        case 5 -> firmware.from(random, "0123456789ABCDEF", length);
        case 6 ->
            firmware
                .command(0x40 + 8 * random.nextInt(8))
                .between(random, 0, 0x1F, 8)
                .command(0x80)
                .between(random, 0, 7, length);
        default -> firmware.between(random, 0, 0xFF, length);
      }
      int[] others = {0x01, 0x02, 0x04, 0x05, 0x06, 0x07, 0x0D, 0x0E, 0x0F, 0x10, 0x14, 0x18, 0x1C};
      if (random.nextInt(3) == 0) {
        firmware.command(others[random.nextInt(others.length)]);
      } else if (random.nextBoolean()) {
        firmware.command(0x80 + 0x40 * random.nextInt(2) + random.nextInt(16));
      }
    }
    return firmware;
  }

  public static String row(Random random) {
    String row = WORDS.get(random.nextInt(WORDS.size()));
    while (row.length() < 12) {
      row += " " + (random.nextInt(4) == 0 ? random.nextInt(1000) : word(random));
    }
    row = row.substring(0, Math.min(row.length(), 16)).strip();
    return random.nextInt(5) == 0 ? row.toUpperCase(Locale.ROOT) : row;
  }

  /** Returns DB7..DB0 and RS at each strobe. */
  public List<Integer> strobes() {
    return strobes;
  }

  /**
   * Returns the levels before, during and after each pulse of E, with a pin's number for its bit.
   */
  public List<Integer> levels() {
    List<Integer> levels = new ArrayList<>(List.of(0));
    strobes.forEach(one -> levels.addAll(List.of(one, one | 1 << Pinout.STROBE, one)));
    return levels;
  }

  public RandomTraffic wakeUp(int... nibbles) {
    for (int nibble : nibbles) {
      strobes.add(nibble << 4);
    }
    return this;
  }

  public RandomTraffic command(int... codes) {
    for (int code : codes) {
      write(code);
    }
    return this;
  }

  public RandomTraffic text(String text) {
    text.chars().forEach(code -> write(RS | code));
    return this;
  }

  public int functionSet() {
    return fourBit ? 0x28 : 0x38;
  }

  private RandomTraffic startUp(Random random) {
    int style = random.nextInt(6);
    if (style < 3) {
      wakeUp(3, 3, 3);
    }
    if (fourBit) {
      wakeUp(2);
    }
    command(functionSet());
    return switch (style) {
      case 0 -> command(0x0C, 0x01, 0x06);
      case 1 -> command(0x08, 0x01, 0x06, 0x0C);
      case 2 -> command(0x0E, 0x06, 0x01);
      case 3 -> command(0x08, 0x06, 0x17, 0x01, 0x02, 0x0C);
      case 4 -> command(0x0C, 0x01, 0x02, 0x06, 0x03, 0x21, 0x0C, 0x00, 0x00);
      default -> command(0x0C, 0x01, 0x06, functionSet() | 0x04, 0x09, functionSet());
    };
  }

  private static String word(Random random) {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private RandomTraffic from(Random random, String alphabet, int count) {
    for (int i = 0; i < count; i++) {
      write(RS | alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return this;
  }

  private RandomTraffic between(Random random, int lowest, int highest, int count) {
    for (int i = 0; i < count; i++) {
      write(RS | (lowest + random.nextInt(highest - lowest + 1)));
    }
    return this;
  }

  private void write(int value) {
    strobes.add(fourBit ? value & (RS | 0xF0) : value);
    if (fourBit) {
      strobes.add((value & RS) | (value << 4 & 0xF0));
    }
  }
}
