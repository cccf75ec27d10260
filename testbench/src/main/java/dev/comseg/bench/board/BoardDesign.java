package dev.comseg.bench.board;

import dev.comseg.bench.Pin;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.profile.Socket;
import dev.comseg.bench.spec.Straps;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The printed circuit: all of a module's chips in one netlist, with strap pins tied to constants.
 * Its inputs are {@code osc}, the microprocessor's {@link Lines} in {@code host}, and what analog
 * circuits tell the chips.
 */
public record BoardDesign(
    Profile profile, List<List<String>> chains, Straps straps, CharacterRom font) {
  /** The engine compiles a design once, so equal boards share theirs. */
  private static final Map<BoardDesign, Design> WITH_BUILT_IN_ROM = new ConcurrentHashMap<>();

  public BoardDesign(Plan plan, CharacterRom font) {
    this(plan.profile(), plan.chipset().chains(), plan.spec().straps(), font);
  }

  static Design of(Plan plan, CharacterRom font) {
    BoardDesign board = new BoardDesign(plan, font);
    return plan.setup().cgrom().isPresent()
        ? board.describe()
        : WITH_BUILT_IN_ROM.computeIfAbsent(board, BoardDesign::describe);
  }

  /** Returns the netlist under a name, which its Verilog modules all begin with. */
  public Design named(String name) {
    return Design.of(name, this::place);
  }

  private Design describe() {
    return named("board");
  }

  private void place(Scope board) {
    Signal osc = board.input("osc", 1);
    Signal host = board.input("host", Lines.COUNT);
    Pin select = Pin.CSB;
    for (List<String> chain : chains) {
      Signal csb = host.bit(Lines.indexOf(select));
      profile.place(
          new Socket(board, chain, straps, font, osc, host, csb, profile.pulledUp(straps.bus())));
      select = Pin.CS2;
    }
  }
}
