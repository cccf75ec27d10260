package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Time;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Chipset;
import dev.comseg.bench.profile.DotMap;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.profile.Socket;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;

/** What the two OLED chips share: 100 segments, 16 lines, a slave, and the pins of the bus. */
abstract class OledProfile implements Profile {
  private static final int SEGMENTS = 100;
  private static final int LINES = 16;
  private static final int GRAPHIC_MODE = 0x1F;

  @Override
  public Chipset chipset(Panel panel, Bus bus) {
    int columns = panel.columns();
    if (panel.isGraphic() && columns <= SEGMENTS && List.of(8, 16, 32).contains(panel.rows())) {
      return new Chipset(
          Chipset.withDrivers(panel.rows() > LINES ? 2 : 1, 0), DotMap.stacked(LINES));
    }
    // Four rows are two long ones, folded.
    int width = columns * DotMap.CELL_WIDTH;
    int segments = panel.rows() == 4 ? 2 * width : width;
    if (!List.of(1, 2, 4).contains(panel.rows()) || segments > 2 * SEGMENTS) {
      throw Chipset.unfit(
          datasheet(),
          panel,
          "40x1, 40x2 or 20x4 characters, or up to 100x8, 100x16 or 100x32 dots");
    }
    List<String> chain =
        segments > SEGMENTS ? List.of(Chipset.MASTER, "slave") : List.of(Chipset.MASTER);
    return new Chipset(List.of(chain), DotMap.folded(LINES, width));
  }

  @Override
  public StartUp startUp(BoardSpec spec) {
    StartUp steps = new StartUp().chooseWidth(spec.bus());
    steps.command(
        StartUp.functionSet(spec.bus()) | (spec.panel().rows() == 1 ? 0 : StartUp.TWO_LINES));
    if (spec.panel().isGraphic()) {
      steps.command(GRAPHIC_MODE);
    }
    return steps.command(StartUp.DISPLAY_ON, StartUp.CLEAR, StartUp.HOME, StartUp.INCREMENT);
  }

  @Override
  public StartUp quickStartUp(BoardSpec spec) {
    return new StartUp()
        .pause(Time.ms(11))
        .chooseWidth(spec.bus())
        .command(
            StartUp.functionSet(spec.bus()) | StartUp.TWO_LINES,
            StartUp.DISPLAY_ON,
            StartUp.INCREMENT,
            StartUp.SET_DDRAM_ADDRESS);
  }

  /** A slave listens to the bus too, and hears all that its master does. */
  static void wireBus(Socket socket, Scope chip, boolean isMaster) {
    Bus bus = socket.bus();
    boolean i8080 = Lines.is8080(bus);
    chip.connect("ms", Socket.strap(isMaster));
    chip.connect("resetb", socket.pin(Pin.RESETB));
    chip.connect("im1", Socket.strap(!Lines.isParallel(bus)));
    chip.connect("im0", Socket.strap(i8080 || bus == Bus.I2C));
    chip.connect("csb", socket.csb());
    chip.connect("rs", socket.ifWired(Pin.RS));
    chip.connect("rw_wrb", socket.ifWired(i8080 ? Pin.WRB : Pin.RW));
    chip.connect("e_rdb", socket.ifWired(i8080 ? Pin.RDB : Pin.E));
    chip.connect(
        "db_in",
        bus == Bus.SPI
            ? Signal.concat(
                socket.pin(Pin.SDI), Signal.LOW, socket.pin(Pin.SCL), Signal.constant(0, 5))
            : socket.dataLines());
  }

  void wireCascade(Socket socket, Scope master, Scope chip, boolean isMaster) {
    for (String wire : datasheet().cascadeWires()) {
      chip.connect(
          wire + "_in",
          isMaster || socket.straps().cuts().contains(wire)
              ? Signal.LOW
              : socket
                  .board()
                  .crossing(
                      "cascade_" + wire,
                      master.signal(wire + "_out"),
                      "both chips run on the master's oscillator"));
    }
  }
}
