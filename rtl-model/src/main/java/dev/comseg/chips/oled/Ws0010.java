package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.OledInstruction.CLEAR_DISPLAY;
import static dev.comseg.chips.oled.OledInstruction.RETURN_HOME;
import static dev.comseg.chips.oled.Ws0010Instruction.MODE_AND_POWER;
import static dev.comseg.chips.oled.Ws0010Instruction.RETURN_HOME_WITH_TEST_BIT;

import dev.comseg.chips.bus.BusCycle;
import dev.comseg.chips.bus.OledInterface;
import dev.comseg.chips.bus.ParallelPort;
import dev.comseg.chips.bus.Replies;
import dev.comseg.chips.bus.SerialPort;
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

  private static final class Pins {
    final Signal master;
    final Signal resetb;
    final Signal osc;
    final CascadePin cl;
    final OledInterface.Pins bus;
    final Wire pwr;
    final Wire com;
    final CascadePin d;
    final CascadePin lat;
    final Signal shl;
    final Wire seg;

    Pins(Scope chip) {
      master = chip.input("ms", 1);
      resetb = chip.input("resetb", 1);
      osc = chip.oscillator("osc");
      cl = new CascadePin(chip, "cl"); // the clock, from master to slave
      bus =
          new OledInterface.Pins(
              chip.input("im1", 1), // with IM0: which bus
              chip.input("im0", 1),
              chip.input("csb", 1),
              chip.input("rs", 1),
              chip.input("rw_wrb", 1),
              chip.input("e_rdb", 1),
              chip.pad("db", 8));
      pwr = chip.output("pwr", 1); // turns the internal supply on
      com = chip.output("com", CommonDriver.COMMONS);
      d = new CascadePin(chip, "d"); // the dots
      lat = new CascadePin(chip, "lat"); // the end of a line
      shl = chip.input("shl", 1); // which way the dots are shifted
      seg = chip.output("seg", DotSerialiser.SEGMENTS);
    }
  }

  private final Scope chip;
  private final Pins pins;
  private final Signal reset;
  private final Signal clock;

  /** A slave needs only its segment drivers, so all else rests in reset. */
  private final Signal off;

  private Ws0010(Scope chip) {
    this.chip = chip;
    pins = new Pins(chip);
    reset = chip.wire("reset", pins.resetb.not());
    clock = pins.cl.share(pins.master, pins.osc);
    off = chip.wire("controller_off", reset.or(pins.master.not()));
  }

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope scope, CharacterRom font) {
    Ws0010 chip = new Ws0010(scope);
    chip.drivers(font, chip.controller());
  }

  /**
   * On the bus clock: the ports, the busy flag, the decoder, AC, the RAMs and the data register.
   */
  private DisplayState controller() {
    OledInterface ports = new OledInterface(chip, pins.bus);
    Scope scope = chip.on(Domain.rising(chip.wire("bus_clk", ports.clock)).resetBy(off));

    Scope bus = scope.child("bus");
    Wire eightBit = bus.wire("eight_bit", 1);
    Wire status = bus.wire("status", 8);
    Wire data = bus.wire("read_data", 8);
    Replies replies = new Replies(status, data);
    ParallelPort parallel = ports.parallel(bus.child("parallel"), eightBit);
    parallel.resynchroniseOnZeros();
    SerialPort serial =
        ports.serial(
            bus.child("serial"), off.or(pins.bus.im1().not()), replies, /* dummyByte= */ true);
    BusCycle transfer = serial.transfer.when(pins.bus.im1(), parallel.transfer).named(bus);
    ports.answer(parallel, serial, replies, pins.master);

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
    pins.pwr.drive(pwr);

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

  /** On the oscillator: the timing generator, the dots, and the COM and SEG drivers. */
  private void drivers(CharacterRom font, DisplayState state) {
    Scope scan = chip.child("scan").on(Domain.rising(clock).resetBy(off));
    LineTimer line = new LineTimer(scan.child("line"), 8, LINE_CLOCKS);
    line.length(Signal.constant(LINE_CLOCKS - 1, 8));
    ScanSettings settings = ScanSettings.of(scan, new ScanInputs(scan, line), state);
    Signal lastRow =
        settings
            .graphic()
            .select(Signal.constant(CommonDriver.COMMONS - 1, 4), settings.lastTextRow());
    RowCounter rows = new RowCounter(scan.child("rows"), line, lastRow);
    DotSerialiser dots =
        new Scan(scan, settings, line, rows, line.turn)
            .dots(font, state.ram(), rows.row, BLINK_CLOCKS);

    Signal selected = CommonDriver.only(rows.finished);
    pins.com.drive(new CommonDriver(scan.child("commons"), selected, line.latch).com);

    // No wire tells a slave that the display is off, so the dots themselves are blanked.
    Register shown = scan.register("shown", 1);
    scan.when(line.latch, () -> shown.set(settings.displayOn()));
    Signal dot = pins.d.share(pins.master, dots.dot.and(shown));
    Signal lat = pins.lat.share(pins.master, line.latch);

    Scope segments = chip.child("segments").on(Domain.rising(clock).resetBy(reset));
    Signal shift = dots.ownHalf.or(pins.master.not());
    pins.seg.drive(new SegmentDriver(segments, dot, shift, pins.shl, lat).latch);
  }
}
