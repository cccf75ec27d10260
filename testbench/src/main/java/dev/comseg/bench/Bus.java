package dev.comseg.bench;

/** How the microprocessor is wired to the chip. */
public enum Bus {
  /** RS, RW, E and DB7..DB0. */
  M6800_8("6800-8"),
  /** RS, RW, E and DB7..DB4. */
  M6800_4("6800-4"),
  /** RS, WRB, RDB and DB7..DB0. */
  I8080_8("8080-8"),
  /** RS, WRB, RDB and DB7..DB4. */
  I8080_4("8080-4"),
  /** The OLED chips' serial port: CSB, SCL, SDI and SDO, with RS and R/W in each frame. */
  SPI("spi"),
  /** SCL and SDA. */
  I2C("i2c"),
  /** SCL and SDA to a PCF8574 backpack, whose P0..P7 are RS, RW, E, the light and DB4..DB7. */
  PCF8574("pcf8574"),
  /** The RW1067's serial port: CSB, SCL, SDI and RS. */
  SPI4("spi4"),
  /** The same without RS; an instruction announces data. */
  SPI3("spi3"),
  /** SCL and SDA to an MCP23008 backpack, whose GP1..GP7 are RS, E, DB4..DB7 and the light. */
  MCP23008("mcp23008"),
  /** SCL, SDI and RCLK to a 74HC595, whose Q1..Q7 are RS, E, DB7..DB4 and the light. */
  HC595("74hc595");

  private final String id;

  Bus(String id) {
    this.id = id;
  }

  /** Returns the name in scripts, options and reports. */
  public String id() {
    return id;
  }
}
