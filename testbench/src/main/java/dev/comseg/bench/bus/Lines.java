package dev.comseg.bench.bus;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import java.util.ArrayList;
import java.util.List;

/** The levels of all {@link Pin}s travel together in one int. These are its bits. */
public final class Lines {
  public static final int DB = 0xFF;
  public static final int DB_HIGH = 0xF0;
  public static final int RS = of(Pin.RS);
  public static final int RW = of(Pin.RW);
  public static final int E = of(Pin.E);
  public static final int WRB = of(Pin.WRB);
  public static final int RDB = of(Pin.RDB);
  public static final int CSB = of(Pin.CSB);
  public static final int CS2 = of(Pin.CS2);
  public static final int SCL = of(Pin.SCL);
  public static final int SDI = of(Pin.SDI);
  public static final int SDO = of(Pin.SDO);
  public static final int SDA = of(Pin.SDA);
  public static final int RESETB = of(Pin.RESETB);
  public static final int RCLK = of(Pin.RCLK);
  public static final int COUNT = Pin.values().length;

  private Lines() {}

  public static int of(Pin pin) {
    return 1 << indexOf(pin);
  }

  @SuppressWarnings("EnumOrdinal") // DB0..DB7 come first, so that they make the low byte
  public static int indexOf(Pin pin) {
    return pin.ordinal();
  }

  public static List<Pin> pinsIn(int lines) {
    List<Pin> pins = new ArrayList<>();
    for (Pin pin : Pin.values()) {
      if ((lines & of(pin)) != 0) {
        pins.add(pin);
      }
    }
    return pins;
  }

  /** Returns the lines of a bus that reach the chip itself, without chip select and reset. */
  public static int atChip(Bus bus) {
    return switch (bus) {
      case M6800_8 -> RS | RW | E | DB;

      case I8080_8 -> RS | WRB | RDB | DB;
      case I8080_4 -> RS | WRB | RDB | DB_HIGH;
      case SPI -> SCL | SDI | SDO;
      case SPI4 -> SCL | SDI | RS;
      case SPI3 -> SCL | SDI;
      case I2C -> SCL | SDA;
      default -> RS | RW | E | DB_HIGH; // 6800-4, which is also what every adapter gives
    };
  }

  public static boolean isParallel(Bus bus) {
    return (atChip(bus) & DB) != 0;
  }

  public static boolean isFourBit(Bus bus) {
    return (atChip(bus) & DB) == DB_HIGH;
  }

  public static boolean is8080(Bus bus) {
    return (atChip(bus) & WRB) != 0;
  }

  public static boolean isSerial(Bus bus) {
    return (atChip(bus) & SDI) != 0;
  }

  /** Whether a strobe with these levels is a read. */
  public static boolean isReading(int levels, boolean i8080) {
    return i8080 ? (levels & RDB) == 0 : (levels & RW) != 0;
  }

  public static String namesOf(int lines) {
    return String.join(", ", pinsIn(lines).stream().map(Pin::name).toList());
  }

  /** Returns the levels of a bus at rest. */
  public static int idle(Bus bus) {
    int always = RESETB | WRB | RDB | SCL | SDA | RCLK;
    return isSerial(bus) ? always | CSB | CS2 : always;
  }
}
