package dev.comseg.bench.analog;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Controller;
import dev.comseg.bench.panel.Glass;
import java.util.ArrayList;
import java.util.List;

/** Fits each controller with its supply circuit, which also feeds the chips of its chain. */
public final class Rails {
  private Rails() {}

  /** Returns the supplies, the master's first. From now on they decide how the panel lights. */
  public static List<Rail> fit(Board board, Glass glass) {
    List<Rail> rails = new ArrayList<>();
    for (List<String> chain : board.chipset().chains()) {
      Controller chip = board.controllers().get(rails.size());
      boolean lcd = chip.chip() == Chip.RW1067;
      Load load = lcd ? new BiasLadder(board, chain) : new OledLoad(board, chain);
      String scope = rails.isEmpty() ? "board" : "board." + chip.scope();
      Rail rail = new Rail(board.timeline(), converter(board, chip), load, scope);
      glass.onFrame(rail::endFrame);
      board.supply().follow(chip, rail::drive);
      rails.add(rail);
    }
    return List.copyOf(rails);
  }

  private static Converter converter(Board board, Controller chip) {
    Setup setup = board.setup();
    boolean outside = setup.v16() > 0;
    return switch (setup.chip()) {
      case RS0012 ->
          outside
              ? new OutsideSupply(setup.v16(), new Comparators(board, chip)::compare)
              : new Rs0012Converters(board, chip);
      case WS0010 ->
          outside ? new OutsideSupply(setup.v16(), volts -> {}) : new Ws0010Converter(board, chip);
      case RW1067 -> new Booster(board, chip);
    };
  }
}
