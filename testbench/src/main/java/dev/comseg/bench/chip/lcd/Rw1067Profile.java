package dev.comseg.bench.chip.lcd;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Time;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Chipset;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Corners;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.DotMap;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.FoscRange;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Socket;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.profile.Technology;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.bench.spec.ExecutionTime;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.lcd.Rw1060;
import dev.comseg.chips.lcd.Rw1067;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;
import java.util.Set;

/** The RW1067: two or four lines and icons, with RW1060 drivers for wide panels. */
public final class Rw1067Profile implements Profile {
  private static final Datasheet DATASHEET =
      new Datasheet(
          ChipDesign.RW1067,
          ChipDesign.RW1060,
          List.of(),
          Technology.LCD,
          /* nominalHertz= */ 270_000,
          /* lowestVdd= */ 2.7,
          List.of(Bus.M6800_8, Bus.M6800_4, Bus.SPI4, Bus.SPI3),
          List.of(),
          Set.of(Trait.ICON_LINE, Trait.MIXED_FONTS, Trait.NO_CHIP_SELECT));
  private static final ExecutionTime HOME =
      new ExecutionTime(Time.ms(1.53), "Clear Display or Return Home");
  private static final ExecutionTime INSTRUCTION = new ExecutionTime(Time.us(37), "an instruction");
  private static final ExecutionTime DATA = new ExecutionTime(Time.us(43), "a RAM access");
  private static final int SEGMENTS = 80;
  private static final int EXTENDED_FUNCTION_SET = 0x08;

  @Override
  public Datasheet datasheet() {
    return DATASHEET;
  }

  @Override
  public Chipset chipset(Panel panel, Bus bus) {
    int controllers = panel.equals(Panel.of("40x4")) ? 2 : 1;
    int cells = panel.columns() / controllers;
    if (!List.of(1, 2, 4).contains(panel.rows()) || cells > (panel.rows() == 4 ? 20 : 40)) {
      throw Chipset.unfit(DATASHEET, panel, "40x1, 40x2 or 20x4 characters, or 40x4 on two chips");
    }
    int width = cells * DotMap.CELL_WIDTH;
    int drivers = (Math.max(0, width - SEGMENTS) + Rw1060.SEGMENTS - 1) / Rw1060.SEGMENTS;
    if (drivers > 0 && bus == Bus.M6800_8) {
      throw new IllegalArgumentException(
          "a "
              + panel
              + " panel needs RW1060 extension drivers, whose CL1, CL2, D and M take the"
              + " RW1067's DB0..DB3, so the bus cannot have 8 bits; use 6800-4, spi4 or spi3");
    }
    return new Chipset(Chipset.withDrivers(controllers, drivers), DotMap.sideBySide(width));
  }

  @Override
  public void place(Socket socket) {
    List<String> chain = socket.chain();
    Scope controller = socket.board().child(chain.get(0));
    Rw1067.describe(controller, socket.font());
    boolean parallel = Lines.isParallel(socket.bus());
    controller.connect("osc", socket.osc());
    controller.connect("xreset", socket.pin(Pin.RESETB));
    controller.connect("psb", Socket.strap(parallel));
    controller.connect("rs", socket.ifWired(Pin.RS));
    controller.connect("rw", socket.ifWired(Pin.RW));
    // The parallel port has no chip select, so the board gates E with it.
    controller.connect("e", socket.ifWired(Pin.E).and(socket.csb().not()));
    controller.connect(
        "db_in",
        parallel
            ? socket.dataLines()
            : Signal.concat(
                socket.pin(Pin.SDI), socket.pin(Pin.SCL), socket.csb(), Signal.constant(0, 5)));
    Signal d = controller.signal("d");
    for (String name : chain.subList(1, chain.size())) {
      Scope driver = socket.board().child(name);
      Rw1060.describe(driver);
      driver.connect("d", d);
      for (String shared : List.of("cl1", "cl2", "m")) {
        driver.connect(shared, controller.signal(shared));
      }
      d = driver.signal("d_next");
    }
  }

  @Override
  public AcTable limits(BoardSpec spec) {
    return Rw1067Limits.of(spec, DATASHEET.nominalHertz());
  }

  @Override
  public ExecutionTime executionTime(Transfer transfer) {
    if (transfer.kind() != Transfer.Kind.INSTRUCTION) {
      return DATA;
    }
    return transfer.effect() == Effect.CLEAR || transfer.effect() == Effect.HOME
        ? HOME
        : INSTRUCTION;
  }

  @Override
  public StartUp startUp(BoardSpec spec) {
    int functionSet = StartUp.functionSet(spec.bus());
    int lines = EXTENDED_FUNCTION_SET | (spec.panel().rows() == 4 ? 1 : 0);
    return new StartUp()
        .chooseWidth(spec.bus())
        .command(functionSet, StartUp.DISPLAY_ON, StartUp.CLEAR, StartUp.INCREMENT)
        .command(functionSet | Rw1067Controller.RE, lines, functionSet);
  }

  @Override
  public StartUp quickStartUp(BoardSpec spec) {
    return new StartUp()
        .pause(Time.ms(11))
        .chooseWidth(spec.bus())
        .command(
            StartUp.functionSet(spec.bus()),
            StartUp.DISPLAY_ON,
            StartUp.INCREMENT,
            StartUp.SET_DDRAM_ADDRESS);
  }

  @Override
  public Corners corners(BoardSpec spec) {
    return new Corners(List.of(2.7, 5.0), FoscRange.between(190_000, 350_000));
  }

  @Override
  public Controller open(Site site) {
    return new Rw1067Controller(site);
  }

  @Override
  public List<String> tracedPins(boolean controller) {
    return controller ? List.of("busy", "com", "icon", "seg", "m", "cl1") : List.of("seg");
  }

  /** The table "I/O PAD Configuration". */
  @Override
  public int pulledUp(Bus bus) {
    return Lines.isParallel(bus)
        ? Lines.RS | Lines.RW | (Lines.DB & Lines.atChip(bus) & ~pulledDown(bus))
        : Lines.E;
  }

  @Override
  public int pulledDown(Bus bus) {
    int db4 = Lines.of(Pin.DB4);
    return !Lines.isParallel(bus) ? db4 | Lines.RS | Lines.RW : Lines.isFourBit(bus) ? db4 : 0;
  }

  @Override
  public String resetPin() {
    return "xreset";
  }
}
