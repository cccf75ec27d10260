package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Time;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Chipset;
import dev.comseg.bench.profile.Corners;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.DotMap;
import dev.comseg.bench.profile.FoscRange;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.profile.Socket;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.profile.Technology;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.bench.spec.ExecutionTime;
import dev.comseg.bench.spec.Span;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.hd44780.Hd44100;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;
import java.util.Set;

/** What the HD44780U and its clones have in common: panels, wiring, times and start-up. */
abstract class FamilyProfile implements Profile {
  private static final int LONGEST_LINE = 40;
  private static final int COMMONS = 16;
  private static final int DISPLAY_OFF = 0x08;

  private final Datasheet datasheet;

  FamilyProfile(ChipDesign controller, String alias) {
    datasheet =
        new Datasheet(
            controller,
            ChipDesign.HD44100,
            List.of(alias),
            Technology.LCD,
            FamilyLimits.NOMINAL_HERTZ,
            /* lowestVdd= */ 2.7,
            List.of(Bus.M6800_8, Bus.M6800_4),
            List.of(),
            Set.of(
                Trait.TALL_FONT,
                Trait.MASK_ROM,
                Trait.NO_CHIP_SELECT,
                Trait.NO_RESET_PIN,
                Trait.SPLIT_PANEL));
  }

  /** Describes the controller's netlist in a scope. */
  abstract void describe(Scope controller, CharacterRom font);

  @Override
  public final Datasheet datasheet() {
    return datasheet;
  }

  @Override
  public final Chipset chipset(Panel panel, Bus bus) {
    if (!List.of(1, 2, 4).contains(panel.rows()) || panel.columns() > LONGEST_LINE) {
      throw Chipset.unfit(datasheet, panel, "40x1, 40x2 or 20x4 characters, or 40x4 on two chips");
    }
    int width = panel.columns() * DotMap.CELL_WIDTH;
    if (panel.isSplit()) {
      return chipset(1, width / 2, DotMap.split(width / 2));
    }
    if (panel.rows() == 4 && 2 * panel.columns() <= LONGEST_LINE) {
      return chipset(1, 2 * width, DotMap.folded(COMMONS, width));
    }
    return chipset(panel.rows() == 4 ? 2 : 1, width, DotMap.stacked(COMMONS));
  }

  /** The controller has as many SEG pins as each of its drivers. */
  private static Chipset chipset(int controllers, int segments, DotMap dots) {
    return new Chipset(Chipset.withDrivers(controllers, (segments - 1) / Hd44100.SEGMENTS), dots);
  }

  @Override
  public final void place(Socket socket) {
    List<String> chain = socket.chain();
    Scope controller = socket.board().child(chain.get(0));
    describe(controller, socket.font());
    controller.connect("osc", socket.osc());
    controller.connect("rs", socket.pin(Pin.RS));
    controller.connect("rw", socket.pin(Pin.RW));
    // There is no chip select: to select a controller is to choose whose E is strobed.
    controller.connect("e", socket.pin(Pin.E).and(socket.csb().not()));
    controller.connect("db_in", socket.dataLines());

    Signal d = controller.signal("d");
    for (String name : chain.subList(1, chain.size())) {
      Scope driver = socket.board().child(name);
      Hd44100.describe(driver);
      List.of("cl1", "cl2", "m").forEach(pin -> driver.connect(pin, controller.signal(pin)));
      List.of("shl1", "shl2", "dr1_in", "dr2_in").forEach(pin -> driver.connect(pin, Signal.LOW));
      driver.connect("dl1_in", d);
      driver.connect("dl2_in", driver.signal("dr1_out"));
      d = driver.signal("dr2_out");
    }
  }

  @Override
  public final ExecutionTime executionTime(Transfer transfer) {
    return FamilyLimits.timeOf(transfer);
  }

  /**
   * Hitachi's initialisation by instruction, which works from any state. It serves the clones too:
   * Sitronix's own depends on how fast two nibbles follow each other, which an adapter cannot keep.
   */
  @Override
  public final StartUp startUp(BoardSpec spec) {
    long supply = Time.ms(spec.vdd() >= FamilyLimits.FIVE_VOLT_TABLE ? 15 : 40);
    StartUp steps = new StartUp().pause(Math.max(0, supply - limits(spec).time(Span.POWER_ON)));
    for (long wait : new long[] {WakeUpCheck.FIRST_WAIT, WakeUpCheck.SECOND_WAIT, 0}) {
      steps.nibble((StartUp.FUNCTION_SET | StartUp.EIGHT_BITS) >> 4).pause(wait);
    }
    return steps
        .chooseWidth(spec.bus())
        .command(functionSet(spec), DISPLAY_OFF, StartUp.CLEAR)
        .command(StartUp.INCREMENT, StartUp.DISPLAY_ON);
  }

  @Override
  public final StartUp quickStartUp(BoardSpec spec) {
    return new StartUp()
        .pause(limits(spec).time(Span.POWER_ON))
        .chooseWidth(spec.bus())
        .command(functionSet(spec), StartUp.DISPLAY_ON, StartUp.SET_DDRAM_ADDRESS);
  }

  private static int functionSet(BoardSpec spec) {
    return StartUp.functionSet(spec.bus())
        | (ContrastLadder.hasTwoLines(spec.panel()) ? StartUp.TWO_LINES : 0);
  }

  @Override
  public final Corners corners(BoardSpec spec) {
    return new Corners(List.of(2.7, 5.0), FoscRange.between(190_000, 350_000));
  }

  @Override
  public final List<String> tracedPins(boolean controller) {
    return controller ? List.of("busy", "com", "seg", "m", "cl1") : List.of("seg");
  }

  @Override
  public final int pulledUp(Bus bus) {
    return Lines.RS | Lines.RW | Lines.DB;
  }

  @Override
  public final String resynchronising() {
    return "Start up with the nibbles 3 3 3 2, and wait 4.1 ms and 100 us after the first two.";
  }
}
