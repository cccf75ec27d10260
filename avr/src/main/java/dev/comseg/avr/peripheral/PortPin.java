package dev.comseg.avr.peripheral;

import java.util.Locale;
import java.util.Optional;

/** The I/O pins. Their levels travel together in one int: port D, then port B, then port C. */
public enum PortPin {
  PD0(0, "0"),
  PD1(1, "1"),
  PD2(2, "2"),
  PD3(3, "3"),
  PD4(4, "4"),
  PD5(5, "5"),
  PD6(6, "6"),
  PD7(7, "7"),
  PB0(8, "8"),
  PB1(9, "9"),
  PB2(10, "10"),
  PB3(11, "11"),
  PB4(12, "12"),
  PB5(13, "13"),
  /** This and the next hold the crystal on an Arduino, and are free on a board without one. */
  PB6(14, ""),
  PB7(15, ""),
  PC0(16, "A0"),
  PC1(17, "A1"),
  PC2(18, "A2"),
  PC3(19, "A3"),
  PC4(20, "A4"),
  PC5(21, "A5");

  public static final PortPin RXD = PD0;
  public static final PortPin TXD = PD1;
  public static final PortPin MOSI = PB3;
  public static final PortPin MISO = PB4;
  public static final PortPin SCK = PB5;
  public static final PortPin SDA = PC4;
  public static final PortPin SCL = PC5;

  private final int index;
  private final String arduino;

  PortPin(int index, String arduino) {
    this.index = index;
    this.arduino = arduino;
  }

  /** Takes PB4, or an Arduino's name for a pin: 12, D12, A0, or 14 for A0. */
  public static Optional<PortPin> named(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    for (PortPin pin : values()) {
      String number = String.valueOf(pin.index < PC0.index ? pin.index : pin.index - 2);
      boolean onArduino =
          upper.equals(pin.arduino) || upper.equals(number) || upper.equals("D" + number);
      if (upper.equals(pin.name()) || (onArduino && !pin.arduino.isEmpty())) {
        return Optional.of(pin);
      }
    }
    return Optional.empty();
  }

  public int index() {
    return index;
  }

  public int mask() {
    return 1 << index;
  }

  /** Returns what a sketch calls the pin, or its port name if an Arduino lacks it. */
  public String arduinoName() {
    return arduino.isEmpty() ? name() : arduino;
  }
}
