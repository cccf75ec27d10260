package dev.comseg.chips.hd44780;

import dev.comseg.chips.bus.Replies;
import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.BusyTimer;
import dev.comseg.chips.core.PowerOnTimer;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The half of the block diagram that faces the microprocessor: from the bus to the RAMs. */
final class InstructionUnit {
  /** 37 us and 1.52 ms at 270 kHz. */
  private static final int INSTRUCTION_CLOCKS = 10;

  private static final int HOME_CLOCKS = 410;

  /** The chip, clocked as E falls. */
  final Scope scope;

  final MpuInterface bus;
  final BusyTimer timer;

  /** BF. */
  final Signal busy;

  final Hd44780Decoder decoder;

  /** This edge starts a busy time. */
  final Signal starts;

  final CellAddress address;
  final DisplayShift shift;
  final CharacterRams rams;

  InstructionUnit(Scope chip, Hd44780Pins pins, Domain oscillator, int resetClocks) {
    scope = chip.on(Domain.rising(chip.wire("bus_clk", pins.e.not())));
    bus = new MpuInterface(scope.child("bus"), pins);

    PowerOnTimer powerOn = new PowerOnTimer(chip.child("power_on").on(oscillator), resetClocks);
    timer = new BusyTimer(scope.child("timer"), oscillator, 0);
    busy = chip.wire("busy", timer.flag.or(powerOn.running));

    decoder = new Hd44780Decoder(scope.child("decoder"), bus.transfer, busy);
    Access access = decoder.access;
    Signal known = access.instruction.and(access.code.is(0).not());
    starts = chip.wire("starts", known.or(access.writeData).or(access.readData));
    timer.startOn(starts, INSTRUCTION_CLOCKS);
    timer.startOn(decoder.home, HOME_CLOCKS);

    address = new CellAddress(scope.child("address"), decoder);
    shift = new DisplayShift(scope.child("shift"), decoder, address.inDdram);
    rams = new CharacterRams(scope.child("ram"), decoder, address);
  }

  /** Answers reads, with this address counter in the status. */
  void answerWith(Signal ac) {
    bus.drive(new Replies(Signal.concat(busy, ac), rams.dr));
  }
}
