package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.OledInstruction.CLEAR_DISPLAY;
import static dev.comseg.chips.oled.OledInstruction.RETURN_HOME;

import dev.comseg.chips.bus.I2cPort;
import dev.comseg.chips.bus.OledInterface;
import dev.comseg.chips.bus.ParallelPort;
import dev.comseg.chips.bus.Replies;
import dev.comseg.chips.bus.SerialPort;
import dev.comseg.chips.bus.Transfer;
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

  private final Scope chip;
  private final Signal master;
  private final Signal reset;
  private final Signal clock;

  private Rs0012(Scope chip) {
    this.chip = chip;
    master = chip.input("ms", 1);
    reset = chip.wire("reset", chip.input("resetb", 1).not());

    Signal ownClock = master.and(chip.input("cls", 1));
    clock = CascadePin.describe(chip, "osc", ownClock, chip.input("rc_osc", 1));
  }

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope scope, CharacterRom font, int i2cAddress) {
    Rs0012 chip = new Rs0012(scope);
    Controller controller = chip.controller(i2cAddress);
    chip.drivers(font, controller.decoder(), controller.state());
    Converters.describe(scope.on(chip.oscillator()), controller.decoder());
    chip.analogControls(controller.decoder());
  }

  private record Controller(Rs0012Decoder decoder, DisplayState state) {}

  private Domain oscillator() {
    return Domain.rising(clock).resetBy(reset);
  }

  /**
   * Everything on the bus clock. A slave listens too, for its SHL and pre-charge, but never
   * answers.
   */
  private Controller controller(int i2cAddress) {
    OledInterface pins = new OledInterface(chip);
    Signal scl = chip.input("scl", 1);
    Pad sda = chip.pad("sda", 1);
    Signal i2cChosen = chip.wire("i2c_chosen", pins.im1.and(pins.im0));
    Scope scope =
        chip.on(
            Domain.rising(chip.wire("bus_clk", i2cChosen.select(scl, pins.clock))).resetBy(reset));

    Scope bus = scope.child("bus");
    Wire eightBit = bus.wire("eight_bit", 1);
    Wire status = bus.wire("status", 8);
    Wire data = bus.wire("read_data", 8);
    Replies replies = new Replies(status, data);
    ParallelPort parallel = pins.parallel(bus.child("parallel"), eightBit);
    SerialPort serial =
        pins.serial(
            bus.child("serial"),
            reset.or(pins.im1.not()).or(pins.im0),
            replies,
            /* dummyByte= */ false);
    Signal i2cOff = bus.wire("i2c_off", reset.or(i2cChosen.not()).or(pins.csb));
    I2cPort i2c = new I2cPort(bus.child("i2c"), scl, sda.level(), i2cOff, i2cAddress, replies);
    Transfer transfer =
        i2c.transfer.when(pins.im0, serial.transfer).when(pins.im1, parallel.transfer).named(bus);
    pins.answer(parallel, serial, replies, master);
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

  /** Everything between the RAM and the panel. A slave's own scan rests in reset. */
  private void drivers(CharacterRom font, Rs0012Decoder decoder, DisplayState state) {
    Scope scan =
        chip.child("scan")
            .on(Domain.rising(clock).resetBy(chip.wire("scan_off", reset.or(master.not()))));
    ScanInputs inputs = new ScanInputs(scan);
    ScanSettings settings = ScanSettings.of(inputs, state);
    Signal graphic = settings.graphic();

    Signal lastClock =
        inputs.setting("froft", decoder.froft).timesPowerOfTwo(3).widen(11).plus(SHORTEST_LINE - 1);
    LineTimer line =
        new LineTimer(
            scan.child("line"), lastClock, SHORTEST_LINE + 8 * Rs0012Decoder.FROFT_AFTER_RESET);
    DutyGroups groups = new DutyGroups(scan.child("duty"), inputs.setting("gt", decoder.gt));
    RowCounter rows =
        new RowCounter(
            scan.child("rows"), line, graphic.select(groups.lastGroup, settings.lastTextRow()));
    Signal graphicRow = scan.wire("graphic_row", rows.row.plus(inputs.setting("lad", decoder.lad)));
    DotSerialiser dots =
        Scan.dots(scan, font, state.ram(), settings, line, rows, graphicRow, BLINK_CLOCKS);

    Signal selected =
        scan.wire(
            "selected",
            graphic.select(groups.members(rows.finished), CommonDriver.only(rows.finished)));
    Signal ordered =
        inputs.setting("cms", decoder.cms).select(CommonDriver.mirrored(selected), selected);
    chip.output("com", new CommonDriver(scan.child("commons"), ordered, line.latch).com);
    Register shown = scan.register("shown", 1);
    scan.when(line.latch, () -> shown.set(settings.displayOn()));

    Signal dot = CascadePin.describe(chip, "d", master, dots.dot);
    Signal sync = CascadePin.describe(chip, "sync", master, line.latch);
    Signal disp = CascadePin.describe(chip, "disp", master, shown);
    Scope segments = chip.child("segments").on(oscillator());
    Signal shl = new ScanInputs(segments).setting("shl", decoder.shl);
    SegmentDriver driver =
        new SegmentDriver(segments, dot, dots.ownHalf.or(master.not()), shl, sync);
    Signal seg =
        chip.output("seg", disp.select(driver.latch, Signal.constant(0, driver.latch.width())));
    chip.output("precharge", new Precharge(segments.child("precharge"), decoder, seg, sync).lines);
  }

  /** What the analog parts of the die are told. */
  private void analogControls(Rs0012Decoder decoder) {
    chip.output("osc_on", decoder.oscOn);
    chip.output("rtn", decoder.rtn);
    chip.output("dc1_on", decoder.dc1);
    chip.output("dc2_on", decoder.dc2);
    chip.output("bvr_on", decoder.bvrOn);
    chip.output("bvr_kilohms", chip.rom("bvr_table", 7, BVR_KILOHMS).read(decoder.bvr));
  }
}
