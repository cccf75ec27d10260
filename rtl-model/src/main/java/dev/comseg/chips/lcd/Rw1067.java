package dev.comseg.chips.lcd;

import dev.comseg.chips.bus.Replies;
import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.BusyTimer;
import dev.comseg.chips.core.DataRegister;
import dev.comseg.chips.core.PowerOnTimer;
import dev.comseg.chips.core.ScanInputs;
import dev.comseg.chips.core.ShiftRegister;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The RW1067 LCD controller: 32 COM, the icon line, and 80 SEG. The board feeds its oscillator to
 * {@code osc}. docs/rw1067.md lists what is assumed and what is left out.
 */
public final class Rw1067 {
  // At 270 kHz: 10 ms, 1.53 ms, 43 us and 37 us, each rounded down to leave room for the half
  // clock that must follow the busy flag.
  private static final int RESET_CLOCKS = 2_699;
  private static final int HOME_CLOCKS = 412;
  private static final int DATA_CLOCKS = 11;
  private static final int INSTRUCTION_CLOCKS = 9;

  private static final int SEGMENTS = 80;

  /** All that instructions write and the scan reads. */
  record State(Rw1067Decoder decoder, LcdAddressCounter address, LineShifts shifts, LcdRam ram) {}

  private Rw1067() {}

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope chip, CharacterRom font) {
    Signal osc = chip.input("osc", 1);
    PowerOnTimer powerOn =
        new PowerOnTimer(chip.child("power_on").on(Domain.rising(osc)), RESET_CLOCKS);
    Signal reset = chip.wire("reset", chip.input("xreset", 1).not().and(powerOn.running.not()));
    Domain oscillator = Domain.rising(osc).resetBy(reset);

    Rw1067Interface bus = new Rw1067Interface(chip, reset);
    Scope controller = chip.on(bus.domain);
    BusyTimer timer = new BusyTimer(controller.child("timer"), oscillator, RESET_CLOCKS);
    Signal busy = chip.wire("busy", timer.halfAClockLonger());
    Rw1067Decoder decoder = new Rw1067Decoder(controller.child("decoder"), bus.transfer, busy);
    Access access = decoder.access;
    bus.obey(decoder);
    timer.startOn(access.instruction, INSTRUCTION_CLOCKS);
    timer.startOn(access.writeData.or(access.readData), DATA_CLOCKS);
    timer.startOn(decoder.home, HOME_CLOCKS);

    LcdAddressCounter address = new LcdAddressCounter(controller.child("address"), decoder);
    LineShifts shifts = new LineShifts(controller.child("shifts"), decoder, address.inDdram);
    LcdRam ram = new LcdRam(controller.child("ram"), decoder, address);
    Signal data =
        DataRegister.readingAhead(
            controller.child("data_register"), access, address.addressSet, ram.word);

    LcdScan scan =
        new LcdScan(
            chip.child("scan").on(oscillator), font, new State(decoder, address, shifts, ram));
    Signal d = drivers(chip.on(oscillator), scan, decoder);
    Signal extension =
        Signal.concat(
            chip.output("m", scan.m),
            chip.output("d", d),
            chip.output("cl2", osc),
            chip.output("cl1", scan.latch));
    bus.drive(new Replies(Signal.concat(timer.flag, address.ac), data), extension);
  }

  /** Describes the pins to the panel, and returns the dots that go on to an extension driver. */
  private static Signal drivers(Scope chip, LcdScan scan, Rw1067Decoder decoder) {
    Scope segments = chip.child("segments");
    Signal bid = new ScanInputs(segments).setting("bid", decoder.bid);
    ShiftRegister next =
        new ShiftRegister(
            segments.on(segments.domain().otherEdge()), SEGMENTS, scan.dot, Signal.HIGH, bid);
    Register latch = segments.register("latch", SEGMENTS);
    segments.when(scan.latch, () -> latch.set(next.dots));

    Signal off = chip.output("power_down", decoder.powerDown);
    chip.output("seg", off.select(Signal.constant(0, SEGMENTS), latch));
    chip.output("com", off.select(Signal.constant(0, scan.com.width()), scan.com));
    chip.output("icon", scan.icon.and(off.not()));
    DriveLevel.describeForCommons(chip, scan.m, off);
    DriveLevel.describeForSegments(chip, scan.m, off);
    return next.overflow();
  }
}
