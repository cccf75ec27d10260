package dev.comseg.chips.hd44780;

import dev.comseg.chips.lcd.DriveLevel;
import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;

/**
 * The pins of the HD44780U and the ST7066U. There is no reset pin, no chip select and no serial
 * bus. The pull-ups on RS, R/W and DB are analog, so the board has them.
 */
final class Hd44780Pins {
  static final int COMMONS = 16;
  static final int SEGMENTS = 40;

  /** OSC1: the RC oscillator, or an external clock. */
  final Signal osc;

  /** 0 for an instruction or the status, 1 for data. */
  final Signal rs;

  /** 1 reads. */
  final Signal rw;

  /** A write is taken as E falls; a read drives DB while E is high. */
  final Signal e;

  /** A 4-bit bus uses DB7..DB4. */
  final Pad db;

  /** The selected row is the one at 1; COM1 is bit 0. */
  final Wire com;

  /** A dark dot is at 1; SEG1, the leftmost, is bit 0. */
  final Wire seg;

  /** To the extension drivers: latch, shift clock, polarity and dots. */
  final Wire cl1;

  final Wire cl2;
  final Wire m;
  final Wire d;

  Hd44780Pins(Scope chip) {
    osc = chip.oscillator("osc");
    rs = chip.input("rs", 1);
    rw = chip.input("rw", 1);
    e = chip.input("e", 1);
    db = chip.pad("db", 8);
    com = chip.output("com", COMMONS);
    seg = chip.output("seg", SEGMENTS);
    cl1 = chip.output("cl1", 1);
    cl2 = chip.output("cl2", 1);
    m = chip.output("m", 1);
    d = chip.output("d", 1);
    // V0 stands for VCC there, and VSS for V5.
    DriveLevel.ofCommons(chip).drive(m, Signal.LOW);
    DriveLevel.ofSegments(chip).drive(m, Signal.LOW);
  }
}
