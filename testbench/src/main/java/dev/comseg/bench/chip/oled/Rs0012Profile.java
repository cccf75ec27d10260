package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Time;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Corners;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.FoscRange;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Socket;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.profile.Technology;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.bench.spec.ExecutionTime;
import dev.comseg.bench.spec.Straps;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.oled.Rs0012;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The RS0012: two command tables, two converters, an oscillator to trim, and no busy flag. */
public final class Rs0012Profile extends OledProfile {
  private static final Datasheet DATASHEET =
      new Datasheet(
          ChipDesign.RS0012,
          ChipDesign.RS0012,
          List.of("ws0012"),
          Technology.OLED,
          /* nominalHertz= */ 1_200_000,
          /* lowestVdd= */ 2.6,
          List.of(Bus.M6800_8, Bus.M6800_4, Bus.I8080_8, Bus.I8080_4, Bus.SPI, Bus.I2C),
          List.of("d", "sync", "disp"),
          Set.of(
              Trait.CLS_PIN,
              Trait.TALL_FONT,
              Trait.NO_BUSY_FLAG,
              Trait.SLOW_SUPPLY,
              Trait.DUMMY_READ));
  private static final ExecutionTime CLEAR = new ExecutionTime(Time.ms(1.5), "Clear Display");
  private static final int LAST_RTN = 15;
  private static final int ENTER_TABLE_2 = 0x03;
  private static final int DC_DC1_ON = 0x21;
  private static final int RAM_ACCESS_CONTROL = 0x0C;
  private static final int FTD_00 = 0x00;
  private static final int EXIT_TABLE_2 = 0x00;

  @Override
  public Datasheet datasheet() {
    return DATASHEET;
  }

  @Override
  public void place(Socket socket) {
    Straps straps = socket.straps();
    boolean i2c = socket.bus() == Bus.I2C;
    Signal fb = socket.analogInput("fb");
    Signal pumpFull = socket.analogInput("pump_full");
    Scope master = socket.board().child(socket.chain().get(0));
    for (String name : socket.chain()) {
      boolean isMaster = name.equals(socket.chain().get(0));
      Scope chip = isMaster ? master : socket.board().child(name);
      Rs0012.describe(chip, socket.font(), straps.i2cAddress(), straps.dvrOhms());
      wireBus(socket, chip, isMaster);
      chip.connect("cls", Socket.strap(!straps.externalClock()));
      chip.connect("rc_osc", isMaster && !straps.externalClock() ? socket.osc() : Signal.LOW);
      chip.connect("osc_in", isMaster ? socket.osc() : master.signal("osc_used"));
      chip.connect("fb", fb);
      chip.connect("pump_full", pumpFull);
      chip.connect("scl", i2c ? socket.pin(Pin.SCL) : Signal.HIGH);
      Signal sda = socket.pin(Pin.SDA).and(master.signal("sda_oe").not());
      chip.connect(
          "sda_in",
          i2c
              ? socket.board().crossing(name + "_sda", sda, "SDA is steady as SCL rises")
              : Signal.HIGH);
      wireCascade(socket, master, chip, isMaster);
    }
  }

  @Override
  public AcTable limits(BoardSpec spec) {
    return OledLimits.of(spec.bus(), /* rs0012= */ true);
  }

  @Override
  public ExecutionTime executionTime(Transfer transfer) {
    return transfer.effect() == Effect.CLEAR ? CLEAR : ExecutionTime.NONE;
  }

  @Override
  public StartUp startUp(BoardSpec spec) {
    return super.startUp(spec)
        .command(ENTER_TABLE_2, DC_DC1_ON, RAM_ACCESS_CONTROL, FTD_00, EXIT_TABLE_2);
  }

  @Override
  public StartUp quickStartUp(BoardSpec spec) {
    return super.quickStartUp(spec).command(ENTER_TABLE_2, DC_DC1_ON, EXIT_TABLE_2);
  }

  /** The datasheet gives no spread, but firmware may choose any value of RTN. */
  @Override
  public Corners corners(BoardSpec spec) {
    List<FoscRange.Frequency> trims = new ArrayList<>();
    for (int rtn = LAST_RTN; rtn >= 0; rtn--) {
      long hertz = Math.round((double) spec.fosc() / Rs0012Controller.stretchAt(spec, rtn));
      trims.add(new FoscRange.Frequency(hertz, "RTN " + rtn));
    }
    return new Corners(List.of(spec.vdd()), new FoscRange(trims));
  }

  @Override
  public Controller open(Site site) {
    return new Rs0012Controller(site);
  }

  @Override
  public List<String> tracedPins(boolean controller) {
    return controller
        ? List.of("busy", "com", "seg", "d", "sync", "disp", "pck1", "pck2", "gdr", "ka", "kb")
        : List.of("com", "seg", "d", "sync", "disp");
  }
}
