package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Time;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Corners;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.FoscRange;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Socket;
import dev.comseg.bench.profile.Technology;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.bench.spec.ExecutionTime;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.oled.Ws0010;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;
import java.util.Set;

/** The WS0010: busy only after Clear Display, with a power supply of its own. */
public final class Ws0010Profile extends OledProfile {
  private static final Datasheet DATASHEET =
      new Datasheet(
          ChipDesign.WS0010,
          ChipDesign.WS0010,
          List.of("rs0010", "ist0010", "win0010"),
          Technology.OLED,
          /* nominalHertz= */ 250_000,
          /* lowestVdd= */ 2.7,
          List.of(Bus.M6800_8, Bus.M6800_4, Bus.I8080_8, Bus.I8080_4, Bus.SPI),
          List.of("d", "lat"),
          Set.of(Trait.SHL_PIN, Trait.TALL_FONT, Trait.SLOW_SUPPLY, Trait.DUMMY_STATUS));
  private static final ExecutionTime CLEAR = new ExecutionTime(Time.ms(6.2), "Clear Display");

  @Override
  public Datasheet datasheet() {
    return DATASHEET;
  }

  @Override
  public void place(Socket socket) {
    Scope master = socket.board().child(socket.chain().get(0));
    for (String name : socket.chain()) {
      boolean isMaster = name.equals(socket.chain().get(0));
      Scope chip = isMaster ? master : socket.board().child(name);
      Ws0010.describe(chip, socket.font());
      wireBus(socket, chip, isMaster);
      chip.connect("shl", Socket.strap(socket.straps().shl()));
      chip.connect("osc", isMaster ? socket.osc() : Signal.LOW);
      chip.connect("cl_in", isMaster ? Signal.LOW : master.signal("cl_out"));
      wireCascade(socket, master, chip, isMaster);
    }
  }

  @Override
  public AcTable limits(BoardSpec spec) {
    return OledLimits.of(spec.bus(), /* rs0012= */ false);
  }

  @Override
  public ExecutionTime executionTime(Transfer transfer) {
    return transfer.effect() == Effect.CLEAR ? CLEAR : ExecutionTime.NONE;
  }

  /** The datasheet gives no range. */
  @Override
  public Corners corners(BoardSpec spec) {
    return new Corners(List.of(spec.vdd()), FoscRange.between(spec.fosc(), spec.fosc()));
  }

  @Override
  public Controller open(Site site) {
    return new Ws0010Controller(site);
  }

  @Override
  public List<String> tracedPins(boolean controller) {
    return controller
        ? List.of("busy", "com", "seg", "d", "lat")
        : List.of("com", "seg", "d", "lat");
  }

  @Override
  public String resynchronising() {
    return "Start up with the nibbles 0 0 0 0 0 2 2 8, which recover from any state.";
  }
}
