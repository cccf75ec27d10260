package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.OledInstruction.CLEAR_DISPLAY;
import static dev.comseg.chips.oled.OledInstruction.RETURN_HOME;
import static dev.comseg.chips.oled.Ws0010Instruction.MODE_AND_POWER;
import static dev.comseg.chips.oled.Ws0010Instruction.RETURN_HOME_WITH_TEST_BIT;

import dev.comseg.chips.bus.OledInterface;
import dev.comseg.chips.bus.ParallelPort;
import dev.comseg.chips.bus.Replies;
import dev.comseg.chips.bus.SerialPort;
import dev.comseg.chips.bus.Transfer;
import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.BusyTimer;
import dev.comseg.chips.core.Commands;
import dev.comseg.chips.core.DataRegister;
import dev.comseg.chips.core.LineTimer;
import dev.comseg.chips.core.RowCounter;
import dev.comseg.chips.core.ScanInputs;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;
import java.util.List;

/**
 * The WS0010 OLED controller: 16 COM, 100 SEG, and three buses. The board feeds its oscillator to
 * {@code osc}. docs/ws0010.md lists what is assumed and what is left out.
 */
public final class Ws0010 {
  // In clocks of 250 kHz: 10 ms, 6.2 ms and 409.6 ms.
  private static final int POWER_ON_CLOCKS = 2_500;
  private static final int CLEAR_CLOCKS = 1_550;
  private static final int BLINK_CLOCKS = 102_400;

  private static final int LINE_CLOCKS = 200;

  private final Scope chip;
  private final Signal master;
  private final Signal reset;
  private final Signal clock;

  private Ws0010(Scope chip) {
    this.chip = chip;
    master = chip.input("ms", 1);
    reset = chip.wire("reset", chip.input("resetb", 1).not());
    clock = CascadePin.describe(chip, "cl", master, chip.input("osc", 1));
  }

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope scope, CharacterRom font) {
    Ws0010 chip = new Ws0010(scope);
    chip.drivers(font, chip.controller());
  }

  /** Everything on the bus clock. A slave needs none of it, so there it rests in reset. */
  private DisplayState controller() {
    OledInterface pins = new OledInterface(chip);
    Signal off = chip.wire("controller_off", reset.or(master.not()));
    Scope scope = chip.on(Domain.rising(chip.wire("bus_clk", pins.clock)).resetBy(off));

    Scope bus = scope.child("bus");
    Wire eightBit = bus.wire("eight_bit", 1);
    Wire status = bus.wire("status", 8);
    Wire data = bus.wire("read_data", 8);
    Replies replies = new Replies(status, data);
    ParallelPort parallel = pins.parallel(bus.child("parallel"), eightBit);
    parallel.resynchroniseOnZeros();
    SerialPort serial =
        pins.serial(bus.child("serial"), off.or(pins.im1.not()), replies, /* dummyByte= */ true);
    Transfer transfer = serial.transfer.when(pins.im1, parallel.transfer).named(bus);
    pins.answer(parallel, serial, replies, master);

    BusyTimer timer =
        new BusyTimer(scope.child("timer"), Domain.rising(clock).resetBy(off), POWER_ON_CLOCKS);
    Signal busy = chip.wire("busy", timer.flag);
    Scope decoder = scope.child("decoder");
    Access access = new Access(decoder, transfer, busy);
    Commands<OledInstruction> commands =
        new Commands<>(decoder, List.of(OledInstruction.values()), access.instruction, access.code);
    Commands<Ws0010Instruction> own =
        new Commands<>(
            decoder, List.of(Ws0010Instruction.values()), access.instruction, access.code);
    Register pwr = decoder.register("pwr", 1, 1);
    own.load(decoder, MODE_AND_POWER, "p", pwr);
    chip.output("pwr", pwr);

    // Unlike the RS0012's, this Clear also returns home and sets I/D.
    Signal clear = commands.is(CLEAR_DISPLAY);
    Signal home =
        decoder.wire(
            "home", clear.or(commands.is(RETURN_HOME)).or(own.is(RETURN_HOME_WITH_TEST_BIT)));
    timer.startOn(clear, CLEAR_CLOCKS);
    DisplayState state = DisplayState.describe(scope, access, commands, home, clear);

    eightBit.drive(state.settings().eightBit);
    status.drive(Signal.concat(busy, state.address().ac));
    data.drive(
        DataRegister.readingAhead(
            scope.child("data_register"), access, state.address().addressSet, state.ram().word));
    return state;
  }

  /** Everything between the RAM and the panel. */
  private void drivers(CharacterRom font, DisplayState state) {
    Scope scan = chip.child("scan").on(Domain.rising(clock).resetBy(chip.signal("controller_off")));
    ScanSettings settings = ScanSettings.of(new ScanInputs(scan), state);

    LineTimer line =
        new LineTimer(scan.child("line"), Signal.constant(LINE_CLOCKS - 1, 8), LINE_CLOCKS);
    Signal lastRow =
        settings
            .graphic()
            .select(Signal.constant(CommonDriver.COMMONS - 1, 4), settings.lastTextRow());
    RowCounter rows = new RowCounter(scan.child("rows"), line, lastRow);
    DotSerialiser dots =
        Scan.dots(scan, font, state.ram(), settings, line, rows, rows.row, BLINK_CLOCKS);
    chip.output(
        "com",
        new CommonDriver(scan.child("commons"), CommonDriver.only(rows.finished), line.latch).com);

    // No wire tells a slave that the display is off, so the dots themselves are blanked.
    Register shown = scan.register("shown", 1);
    shown.set(settings.displayOn());
    Signal dot = CascadePin.describe(chip, "d", master, dots.dot.and(shown));
    Signal lat = CascadePin.describe(chip, "lat", master, line.latch);
    Scope segments = chip.child("segments").on(Domain.rising(clock).resetBy(reset));
    Signal shift = dots.ownHalf.or(master.not());
    chip.output("seg", new SegmentDriver(segments, dot, shift, chip.input("shl", 1), lat).latch);
  }
}
