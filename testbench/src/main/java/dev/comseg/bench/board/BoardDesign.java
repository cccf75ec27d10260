package dev.comseg.bench.board;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.lcd.Rw1060;
import dev.comseg.chips.lcd.Rw1067;
import dev.comseg.chips.oled.Rs0012;
import dev.comseg.chips.oled.Ws0010;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The printed circuit: all of a module's chips in one netlist, with strap pins tied to constants.
 * Its inputs are {@code osc}, the microprocessor's {@link Lines} in {@code host}, and the two
 * comparators of each RS0012 controller's converters.
 */
public final class BoardDesign {
  private static final String CASCADE = "both chips run on the master's oscillator";

  /** The engine compiles a design once, so equal boards share theirs. */
  private static final Map<List<Object>, Design> WITH_BUILT_IN_ROM = new ConcurrentHashMap<>();

  private final Setup setup;
  private final Bus bus;
  private final CharacterRom font;
  private final Scope board;
  private final Signal osc;
  private final Signal host;

  private BoardDesign(Scope board, Setup setup, CharacterRom font) {
    this.board = board;
    this.setup = setup;
    this.font = font;
    bus = setup.bus();
    osc = board.input("osc", 1);
    host = board.input("host", Lines.COUNT);
  }

  public static Design of(Setup setup, CharacterRom font) {
    if (setup.cgrom().isPresent()) {
      return describe(setup, font);
    }
    List<Object> wiring =
        List.of(
            setup.chip(),
            setup.bus(),
            Chipset.of(setup).chains(),
            setup.externalClock(),
            setup.shl(),
            setup.i2cAddress(),
            setup.cuts());
    return WITH_BUILT_IN_ROM.computeIfAbsent(wiring, unused -> describe(setup, font));
  }

  /** Returns the board's input for a comparator of one of its controllers. */
  public static String inputOf(String controller, String comparator) {
    return controller.equals("master") ? comparator : controller + "_" + comparator;
  }

  private static Design describe(Setup setup, CharacterRom font) {
    return Design.of("board", top -> new BoardDesign(top, setup, font).place(Chipset.of(setup)));
  }

  private void place(Chipset chipset) {
    Pin select = Pin.CSB;
    for (List<String> chain : chipset.chains()) {
      switch (setup.chip()) {
        case RS0012 -> rs0012(chain, pin(select));
        case WS0010 -> ws0010(chain, pin(select));
        case RW1067 -> rw1067(chain, pin(select));
      }
      select = Pin.CS2;
    }
  }

  private void rs0012(List<String> chain, Signal csb) {
    Signal fb = board.input(inputOf(chain.get(0), "fb"), 1);
    Signal pumpFull = board.input(inputOf(chain.get(0), "pump_full"), 1);
    Scope master = board.child(chain.get(0));
    for (String name : chain) {
      boolean isMaster = name.equals(chain.get(0));
      Scope chip = isMaster ? master : board.child(name);
      Rs0012.describe(chip, font, setup.i2cAddress());
      oledBus(chip, isMaster, csb);
      chip.connect("cls", strap(!setup.externalClock()));
      chip.connect("rc_osc", isMaster && !setup.externalClock() ? osc : Signal.LOW);
      chip.connect("osc_in", isMaster ? osc : master.signal("osc_used"));
      chip.connect("fb", fb);
      chip.connect("pump_full", pumpFull);
      chip.connect("scl", bus == Bus.I2C ? pin(Pin.SCL) : Signal.HIGH);
      Signal sda = pin(Pin.SDA).and(master.signal("sda_oe").not());
      chip.connect(
          "sda_in",
          bus == Bus.I2C
              ? board.crossing(name + "_sda", sda, "SDA is steady as SCL rises")
              : Signal.HIGH);
      cascade(master, chip, isMaster, "d", "sync", "disp");
    }
  }

  private void ws0010(List<String> chain, Signal csb) {
    Scope master = board.child(chain.get(0));
    for (String name : chain) {
      boolean isMaster = name.equals(chain.get(0));
      Scope chip = isMaster ? master : board.child(name);
      Ws0010.describe(chip, font);
      oledBus(chip, isMaster, csb);
      chip.connect("shl", strap(setup.shl()));
      chip.connect("osc", isMaster ? osc : Signal.LOW);
      chip.connect("cl_in", isMaster ? Signal.LOW : master.signal("cl_out"));
      cascade(master, chip, isMaster, "d", "lat");
    }
  }

  private void oledBus(Scope chip, boolean isMaster, Signal csb) {
    boolean i8080 = Lines.is8080(bus);
    chip.connect("ms", strap(isMaster));
    chip.connect("resetb", pin(Pin.RESETB));
    chip.connect("im1", strap(!Lines.isParallel(bus)));
    chip.connect("im0", strap(i8080 || bus == Bus.I2C));
    chip.connect("csb", csb);
    chip.connect("rs", ifWired(Pin.RS));
    chip.connect("rw_wrb", ifWired(i8080 ? Pin.WRB : Pin.RW));
    chip.connect("e_rdb", ifWired(i8080 ? Pin.RDB : Pin.E));
    chip.connect(
        "db_in",
        bus == Bus.SPI
            ? Signal.concat(pin(Pin.SDI), Signal.LOW, pin(Pin.SCL), Signal.constant(0, 5))
            : dataLines());
  }

  private void cascade(Scope master, Scope chip, boolean isMaster, String... wires) {
    for (String wire : wires) {
      chip.connect(
          wire + "_in",
          isMaster || setup.cuts().contains(wire)
              ? Signal.LOW
              : board.crossing("cascade_" + wire, master.signal(wire + "_out"), CASCADE));
    }
  }

  private void rw1067(List<String> chain, Signal csb) {
    Scope controller = board.child(chain.get(0));
    Rw1067.describe(controller, font);
    boolean parallel = Lines.isParallel(bus);
    controller.connect("osc", osc);
    controller.connect("xreset", pin(Pin.RESETB));
    controller.connect("psb", strap(parallel));
    controller.connect("rs", ifWired(Pin.RS));
    controller.connect("rw", ifWired(Pin.RW));
    // The parallel port has no chip select, so the board gates E with it.
    controller.connect("e", ifWired(Pin.E).and(csb.not()));
    controller.connect(
        "db_in",
        parallel
            ? dataLines()
            : Signal.concat(pin(Pin.SDI), pin(Pin.SCL), csb, Signal.constant(0, 5)));

    Signal d = controller.signal("d");
    for (String name : chain.subList(1, chain.size())) {
      Scope driver = board.child(name);
      Rw1060.describe(driver);
      driver.connect("d", d);
      for (String shared : List.of("cl1", "cl2", "m")) {
        driver.connect(shared, controller.signal(shared));
      }
      d = driver.signal("d_next");
    }
  }

  /** Pins that are not wired read as 0. */
  private Signal dataLines() {
    if (!Lines.isParallel(bus)) {
      return Signal.constant(0, 8);
    }
    return Lines.isFourBit(bus) ? host.bits(7, 4).timesPowerOfTwo(4) : host.bits(7, 0);
  }

  private Signal ifWired(Pin pin) {
    return (Lines.atChip(bus) & Lines.of(pin)) != 0 ? pin(pin) : Signal.LOW;
  }

  private Signal pin(Pin pin) {
    return host.bit(Lines.indexOf(pin));
  }

  private static Signal strap(boolean high) {
    return high ? Signal.HIGH : Signal.LOW;
  }
}
