package dev.comseg.chips.lcd;

import static dev.comseg.chips.lcd.Rw1067Instruction.SET_DATA_LENGTH;

import dev.comseg.chips.bus.BusCycle;
import dev.comseg.chips.bus.ByteShifter;
import dev.comseg.chips.bus.ParallelPort;
import dev.comseg.chips.bus.Replies;
import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;

/** The RW1067's bus pins. PSB chooses the 6800 port, or the serial one on DB5 to DB7. */
final class Rw1067Interface {
  private static final int CSB = 5;
  private static final int SCLK = 6;
  private static final int SID = 7;

  /** The edge on which a transfer is complete. */
  final Domain domain;

  final BusCycle transfer;

  private final Scope scope;
  private final Signal psb;
  private final Signal rs;
  private final Signal reading;
  private final Pad db;
  private final Wire eightBit;
  private final ParallelPort parallel;

  /** With three pins RS rests at 0, and Set Data Length announces how many bytes are data. */
  private final Register dataLeft;

  /** The chip's pins that lead here. */
  record Pins(Signal psb, Signal rs, Signal rw, Signal e, Pad db) {}

  Rw1067Interface(Scope chip, Pins pins, Signal reset) {
    psb = pins.psb();
    rs = pins.rs();
    db = pins.db();
    Signal rw = pins.rw();
    Signal e = pins.e();
    domain =
        Domain.rising(chip.wire("bus_clk", psb.select(e.not(), db.level().bit(SCLK))))
            .resetBy(reset);
    scope = chip.child("bus").on(domain);
    reading = scope.wire("reading", psb.and(e).and(rw));

    eightBit = scope.wire("eight_bit", 1);
    parallel =
        new ParallelPort(scope.child("parallel"), new BusCycle(psb, rs, rw, db.level()), eightBit);

    Scope serial = scope.child("serial");
    Signal deselected = serial.wire("deselected", reset.or(psb).or(db.level().bit(CSB)));
    ByteShifter shifter =
        new ByteShifter(serial.on(domain.resetBy(deselected)), db.level().bit(SID), Signal.HIGH);
    dataLeft = scope.register("data_left", 8);
    BusCycle fromSerial =
        new BusCycle(shifter.last, rs.or(dataLeft.is(0).not()), Signal.LOW, shifter.data);

    transfer = parallel.transfer.when(psb, fromSerial).named(scope);
  }

  /** Takes the settings that the decoder makes from these transfers. */
  void obey(Rw1067Decoder decoder) {
    Commands<Rw1067Instruction> commands = decoder.commands;
    eightBit.drive(decoder.eightBit);
    scope
        .when(
            commands.is(SET_DATA_LENGTH).and(psb.not()),
            () -> dataLeft.set(commands.field(SET_DATA_LENGTH, 'n').widen(8).plus(1)))
        .elseWhen(
            transfer.valid().and(dataLeft.is(0).not()), () -> dataLeft.set(dataLeft.minus(1)));
  }

  /**
   * Drives the DB pins. Unless the bus needs them, DB3..DB0 carry the extension drivers' signals.
   */
  void drive(Replies replies, Signal extension) {
    Signal pins = parallel.pinsFor(replies.to(rs, scope));
    Signal enables = parallel.enablesFor(reading);
    Signal lowPinsFree = scope.wire("low_pins_free", psb.and(eightBit).not());
    db.drive(
        Signal.concat(pins.bits(7, 4), lowPinsFree.select(extension, pins.bits(3, 0))),
        Signal.concat(enables.bits(7, 4), enables.bits(3, 0).or(lowPinsFree.repeat(4))));
  }
}
