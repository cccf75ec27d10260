package dev.comseg.chips.lcd;

import dev.comseg.chips.bus.Replies;
import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.BusyTimer;
import dev.comseg.chips.core.DataRegister;
import dev.comseg.chips.core.PowerOnTimer;
import dev.comseg.chips.core.ShiftRegister;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;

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

  private static final class Pins {
    final Signal osc;
    final Signal xreset;
    final Rw1067Interface.Pins bus;
    final Wire powerDown;
    final Wire seg;
    final Wire com;
    final Wire icon;
    final DriveLevel.Outputs comLevels;
    final DriveLevel.Outputs segLevels;
    final Wire m;
    final Wire d;
    final Wire cl2;
    final Wire cl1;

    Pins(Scope chip) {
      osc = chip.oscillator("osc");
      xreset = chip.input("xreset", 1);
      bus =
          new Rw1067Interface.Pins(
              chip.input("psb", 1), // 1 for the parallel bus
              chip.input("rs", 1),
              chip.input("rw", 1),
              chip.input("e", 1),
              chip.pad("db", 8));
      powerDown = chip.output("power_down", 1);
      seg = chip.output("seg", SEGMENTS);
      com = chip.output("com", LcdScan.COMMONS);
      icon = chip.output("icon", 1);
      comLevels = DriveLevel.ofCommons(chip);
      segLevels = DriveLevel.ofSegments(chip);

      // To the extension drivers. The package has these on DB3..DB0.
      m = chip.output("m", 1);
      d = chip.output("d", 1);
      cl2 = chip.output("cl2", 1);
      cl1 = chip.output("cl1", 1);
    }
  }

  private final Scope chip;
  private final Pins pins;
  private final Signal reset;
  private final Domain oscillator;

  private Rw1067(Scope chip) {
    this.chip = chip;
    pins = new Pins(chip);
    PowerOnTimer powerOn =
        new PowerOnTimer(chip.child("power_on").on(Domain.rising(pins.osc)), RESET_CLOCKS);
    reset = chip.wire("reset", pins.xreset.not().and(powerOn.running.not()));
    oscillator = Domain.rising(pins.osc).resetBy(reset);
  }

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope scope, CharacterRom font) {
    Rw1067 chip = new Rw1067(scope);
    chip.drivers(font, chip.controller());
  }

  /**
   * On the bus clock: the ports, the busy flag, the decoder, AC, the RAMs and the data register.
   */
  private LcdState controller() {
    Rw1067Interface bus = new Rw1067Interface(chip, pins.bus, reset);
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
    bus.drive(
        new Replies(Signal.concat(timer.flag, address.ac), data),
        Signal.concat(pins.m, pins.d, pins.cl2, pins.cl1));
    return new LcdState(decoder, address, shifts, ram);
  }

  /** On the oscillator: the scan, the COM and SEG drivers, and the extension drivers' signals. */
  private void drivers(CharacterRom font, LcdState state) {
    LcdScan scan = new LcdScan(chip.child("scan").on(oscillator), font, state);

    Scope segments = chip.child("segments").on(oscillator);
    Signal bid = segments.synchronise("bid", state.decoder().bid);
    ShiftRegister next =
        new ShiftRegister(
            segments.on(oscillator.otherEdge()), SEGMENTS, scan.dot, Signal.HIGH, bid);
    Register latch = segments.register("latch", SEGMENTS);
    segments.when(scan.latch, () -> latch.set(next.dots));

    Signal off = state.decoder().powerDown;
    pins.powerDown.drive(off);
    pins.seg.drive(off.select(Signal.constant(0, SEGMENTS), latch));
    pins.com.drive(off.select(Signal.constant(0, scan.com.width()), scan.com));
    pins.icon.drive(scan.icon.and(off.not()));
    pins.comLevels.drive(scan.m, off);
    pins.segLevels.drive(scan.m, off);

    pins.m.drive(scan.m);
    pins.d.drive(next.overflow());
    pins.cl2.drive(pins.osc);
    pins.cl1.drive(scan.latch);
  }
}
