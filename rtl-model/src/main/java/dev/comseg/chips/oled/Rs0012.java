package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.OledInstruction.CLEAR_DISPLAY;
import static dev.comseg.chips.oled.OledInstruction.RETURN_HOME;

import dev.comseg.chips.bus.BusCycle;
import dev.comseg.chips.bus.I2cPort;
import dev.comseg.chips.bus.OledInterface;
import dev.comseg.chips.bus.ParallelPort;
import dev.comseg.chips.bus.Replies;
import dev.comseg.chips.bus.SerialPort;
import dev.comseg.chips.core.BusyTimer;
import dev.comseg.chips.core.DataRegister;
import dev.comseg.chips.core.LineTimer;
import dev.comseg.chips.core.PowerOnTimer;
import dev.comseg.chips.core.RowCounter;
import dev.comseg.chips.core.ScanInputs;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;

/**
 * The RS0012 OLED controller: 16 COM, 100 SEG, two converters, and four buses.
 *
 * <p>The RC oscillator is analog. The board feeds it to {@code rc_osc}, and obeys {@code osc_on}
 * and {@code rtn}. docs/rs0012.md lists what is assumed and what is left out.
 */
public final class Rs0012 {
  public static final int I2C_ADDRESS = 0x3C;

  // In clocks of 1.2 MHz: 10 ms, 1.5 ms and 409.6 ms.
  private static final int POWER_ON_CLOCKS = 12_000;
  private static final int CLEAR_CLOCKS = 1_800;
  private static final int BLINK_CLOCKS = 491_520;

  private static final int SHORTEST_LINE = 320;
  private static final long[] BVR_KILOHMS = {
    0, 4, 5, 6, 8, 10, 12, 16, 18, 20, 24, 30, 40, 50, 75, 100
  };

  private static final class Pins {
    final Signal master;
    final Signal resetb;
    final Signal cls;
    final Signal rcOsc;
    final CascadePin osc;
    final OledInterface.Pins bus;
    final Signal scl;
    final Pad sda;
    final Wire com;
    final CascadePin d;
    final CascadePin sync;
    final CascadePin disp;
    final Wire seg;
    final Wire precharge;
    final Signal fb;
    final Signal pumpFull;
    final Wire pck1;
    final Wire gdr;
    final Wire pck2;
    final Wire ka;
    final Wire kb;
    final Wire oscOn;
    final Wire rtn;
    final Wire dc1On;
    final Wire dc2On;
    final Wire bvrOn;
    final Wire bvrKilohms;

    Pins(Scope chip) {
      master = chip.input("ms", 1);
      resetb = chip.input("resetb", 1);
      cls = chip.input("cls", 1); // a master uses its own oscillator
      rcOsc = chip.oscillator("rc_osc");
      osc = new CascadePin(chip, "osc"); // the clock, from master to slave
      bus =
          new OledInterface.Pins(
              chip.input("im1", 1), // with IM0: which bus
              chip.input("im0", 1),
              chip.input("csb", 1),
              chip.input("rs", 1),
              chip.input("rw_wrb", 1),
              chip.input("e_rdb", 1),
              chip.pad("db", 8));
      scl = chip.input("scl", 1);
      sda = chip.pad("sda", 1);
      com = chip.output("com", CommonDriver.COMMONS);
      d = new CascadePin(chip, "d"); // the dots
      sync = new CascadePin(chip, "sync"); // the end of a line
      disp = new CascadePin(chip, "disp"); // the display is on
      seg = chip.output("seg", DotSerialiser.SEGMENTS);

      // To and from the analog parts of the die.
      precharge = chip.output("precharge", DotSerialiser.SEGMENTS);
      fb = chip.input("fb", 1);
      pumpFull = chip.input("pump_full", 1);
      pck1 = chip.output("pck1", 1);
      gdr = chip.output("gdr", 1);
      pck2 = chip.output("pck2", 1);
      ka = chip.output("ka", 1);
      kb = chip.output("kb", 1);
      oscOn = chip.output("osc_on", 1);
      rtn = chip.output("rtn", 4);
      dc1On = chip.output("dc1_on", 1);
      dc2On = chip.output("dc2_on", 1);
      bvrOn = chip.output("bvr_on", 1);
      bvrKilohms = chip.output("bvr_kilohms", 7);
    }
  }

  private final Scope chip;
  private final Pins pins;
  private final Signal master;
  private final Signal reset;
  private final Signal clock;

  private Rs0012(Scope chip) {
    this.chip = chip;
    pins = new Pins(chip);
    master = pins.master;
    reset = chip.wire("reset", pins.resetb.not());
    clock = pins.osc.share(master.and(pins.cls), pins.rcOsc);
  }

  /**
   * Describes the chip in a scope, whose inputs and outputs are then its pins.
   *
   * @param dvrOhms the resistor on the DVR pin
   */
  public static void describe(Scope scope, CharacterRom font, int i2cAddress, int dvrOhms) {
    Rs0012 chip = new Rs0012(scope);
    Controller controller = chip.controller(i2cAddress);
    chip.drivers(font, controller.decoder(), controller.state(), dvrOhms);
    chip.power(controller.decoder());
  }

  private record Controller(Rs0012Decoder decoder, DisplayState state) {}

  private Domain oscillator() {
    return Domain.rising(clock).resetBy(reset);
  }

  /**
   * On the bus clock: the ports, the timers, the decoder, AC, the RAMs and the data register. A
   * slave listens too, for its SHL and pre-charge, but never answers.
   */
  private Controller controller(int i2cAddress) {
    OledInterface ports = new OledInterface(chip, pins.bus);
    Signal scl = pins.scl;
    Pad sda = pins.sda;
    Signal i2cChosen = chip.wire("i2c_chosen", pins.bus.im1().and(pins.bus.im0()));
    Scope scope =
        chip.on(
            Domain.rising(chip.wire("bus_clk", i2cChosen.select(scl, ports.clock))).resetBy(reset));

    Scope bus = scope.child("bus");
    Wire eightBit = bus.wire("eight_bit", 1);
    Wire status = bus.wire("status", 8);
    Wire data = bus.wire("read_data", 8);
    Replies replies = new Replies(status, data);
    ParallelPort parallel = ports.parallel(bus.child("parallel"), eightBit);
    SerialPort serial =
        ports.serial(
            bus.child("serial"),
            reset.or(pins.bus.im1().not()).or(pins.bus.im0()),
            replies,
            /* dummyByte= */ false);
    Signal i2cOff = bus.wire("i2c_off", reset.or(i2cChosen.not()).or(pins.bus.csb()));
    I2cPort i2c = new I2cPort(bus.child("i2c"), scl, sda.level(), i2cOff, i2cAddress, replies);
    BusCycle transfer =
        i2c.transfer
            .when(pins.bus.im0(), serial.transfer)
            .when(pins.bus.im1(), parallel.transfer)
            .named(bus);
    ports.answer(parallel, serial, replies, master);
    sda.drive(Signal.LOW, i2c.pullLow.and(master));

    PowerOnTimer powerOn =
        new PowerOnTimer(chip.child("power_on").on(Domain.rising(clock)), POWER_ON_CLOCKS);
    BusyTimer timer = new BusyTimer(scope.child("timer"), oscillator(), 0);
    Signal busy = chip.wire("busy", powerOn.running.or(timer.flag));
    Rs0012Decoder decoder = new Rs0012Decoder(scope.child("decoder"), transfer, busy);
    timer.startOn(decoder.commands.is(CLEAR_DISPLAY), CLEAR_CLOCKS);
    DisplayState state =
        DisplayState.describe(
            scope, decoder.access, decoder.commands, decoder.commands.is(RETURN_HOME), Signal.LOW);

    eightBit.drive(state.settings().eightBit);
    status.drive(state.address().ac.widen(8)); // there is no busy flag
    data.drive(
        DataRegister.lagging(scope.child("data_register"), decoder.access, state.ram().word));
    return new Controller(decoder, state);
  }

  /**
   * On the oscillator: the timing generator, the dots, and the COM and SEG drivers. A slave's own
   * scan rests in reset.
   */
  private void drivers(CharacterRom font, Rs0012Decoder decoder, DisplayState state, int dvrOhms) {
    Scope scan =
        chip.child("scan")
            .on(Domain.rising(clock).resetBy(chip.wire("scan_off", reset.or(master.not()))));
    LineTimer line =
        new LineTimer(scan.child("line"), 11, SHORTEST_LINE + 8 * Rs0012Decoder.FROFT_AFTER_RESET);
    // A line opens with a pause, so settings are taken twice: before its dots, and before its end.
    Signal beforeDots = line.remaining.minus(DotSerialiser.DOTS_IN_LINE);
    Signal sending = line.remaining.below(DotSerialiser.DOTS_IN_LINE);
    ScanInputs inputs = new ScanInputs(scan, sending.select(line.remaining, beforeDots));
    ScanSettings settings = ScanSettings.of(scan, inputs, state);
    Signal graphic = settings.graphic();

    Signal froft = inputs.setting("froft", decoder.froft);
    line.length(froft.timesPowerOfTwo(3).widen(11).plus(SHORTEST_LINE - 1));
    DutyGroups groups = new DutyGroups(scan.child("duty"), inputs.setting("gt", decoder.gt));
    RowCounter rows =
        new RowCounter(
            scan.child("rows"), line, graphic.select(groups.lastGroup, settings.lastTextRow()));
    Signal graphicRow = scan.wire("graphic_row", rows.row.plus(inputs.setting("lad", decoder.lad)));
    Signal start =
        scan.wire("start", line.remaining.is(DotSerialiser.DOTS_IN_LINE + LineTimer.TURN));
    DotSerialiser dots =
        new Scan(scan, settings, line, rows, start)
            .dots(font, state.ram(), graphicRow, BLINK_CLOCKS);

    Signal selected =
        scan.wire(
            "selected",
            graphic.select(groups.members(rows.finished), CommonDriver.only(rows.finished)));
    Signal ordered =
        inputs.setting("cms", decoder.cms).select(CommonDriver.mirrored(selected), selected);
    pins.com.drive(new CommonDriver(scan.child("commons"), ordered, line.latch).com);

    Register shown = scan.register("shown", 1);
    scan.when(line.latch, () -> shown.set(settings.displayOn()));
    Signal dot = pins.d.share(master, dots.dot);
    Signal sync = pins.sync.share(master, line.latch);
    Signal disp = pins.disp.share(master, shown);

    Scope segments = chip.child("segments").on(oscillator());
    Signal shl = segments.synchronise("shl", decoder.shl);
    SegmentDriver driver =
        new SegmentDriver(segments, dot, dots.ownHalf.or(master.not()), shl, sync);
    pins.seg.drive(disp.select(driver.latch, Signal.constant(0, driver.latch.width())));
    pins.precharge.drive(
        new Precharge(segments.child("precharge"), decoder, dvrOhms, pins.seg, sync).lines);
  }

  /** The converters, and what the analog parts of the die are told. */
  private void power(Rs0012Decoder decoder) {
    Converters converters =
        new Converters(chip.child("converters").on(oscillator()), decoder, pins.fb, pins.pumpFull);
    pins.pck1.drive(converters.pck1);
    pins.gdr.drive(converters.gdr);
    pins.pck2.drive(converters.pck2);
    pins.ka.drive(converters.phases.first());
    pins.kb.drive(converters.phases.second());

    pins.oscOn.drive(decoder.oscOn);
    pins.rtn.drive(decoder.rtn);
    pins.dc1On.drive(decoder.dc1);
    pins.dc2On.drive(decoder.dc2);
    pins.bvrOn.drive(decoder.bvrOn);
    pins.bvrKilohms.drive(chip.rom("bvr_table", 7, BVR_KILOHMS).read(decoder.bvr));
  }
}
