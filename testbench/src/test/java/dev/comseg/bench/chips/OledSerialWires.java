package dev.comseg.bench.chips;

import static dev.comseg.bench.Time.us;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Pin;

/** Moves the three-line port's pins by hand, a microsecond to each level of SCL. */
final class OledSerialWires {
  static final String INSTRUCTION = "00";
  static final String STATUS = "01";
  static final String WRITE = "10";
  static final String READ = "11";

  private final Bench bench;
  private final boolean idlesHigh;

  OledSerialWires(Bench bench, boolean idlesHigh) {
    this.bench = bench.set(Pin.SCL, idlesHigh).pass(us(1));
    this.idlesHigh = idlesHigh;
  }

  /** Returns bytes as 0s and 1s, the highest bit first. */
  static String bitsOf(int... values) {
    StringBuilder bits = new StringBuilder();
    for (int value : values) {
      bits.append(Integer.toBinaryString(0x100 | value).substring(1));
    }
    return bits.toString();
  }

  /** Clocks bits while CSB is low once, and returns SDO at each rising edge: 0, 1, or z. */
  String frame(String bits) {
    bench.set(Pin.CSB, false).pass(us(1));
    String sdo = clock(bits);
    bench.set(Pin.CSB, true).pass(us(1));
    return sdo;
  }

  /** The same, whatever CSB is. */
  String clock(String bits) {
    StringBuilder sdo = new StringBuilder();
    for (int i = 0; i < bits.length(); i++) {
      bench.set(Pin.SCL, false).set(Pin.SDI, bits.charAt(i) == '1').pass(us(1));
      sdo.append(!bench.probe("master.db_oe").isHigh() ? 'z' : bench.get(Pin.SDO) ? '1' : '0');
      bench.set(Pin.SCL, true).pass(us(1));
    }
    bench.set(Pin.SCL, idlesHigh).pass(us(1));
    return sdo.toString();
  }
}
