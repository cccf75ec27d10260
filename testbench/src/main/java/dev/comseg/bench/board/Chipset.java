package dev.comseg.bench.board;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Setup;
import dev.comseg.chips.lcd.Rw1060;
import java.util.ArrayList;
import java.util.List;

/**
 * The chips that a panel needs.
 *
 * @param chains each controller's scope, followed by those of the chips that lengthen its lines
 */
public record Chipset(List<List<String>> chains) {
  public static final int CELL_WIDTH = 5;
  private static final int OLED_SEGMENTS = 100;
  private static final int LCD_SEGMENTS = 80;

  /**
   * Chooses the chips.
   *
   * @throws IllegalArgumentException if the controller or the bus cannot drive such a panel
   */
  public static Chipset of(Setup setup) {
    Chipset chipset = setup.chip() == Chip.RW1067 ? lcd(setup) : oled(setup);
    if (chipset.hasTwoControllers() && setup.bus() == Bus.PCF8574) {
      throw new IllegalArgumentException(
          "a "
              + setup.panel()
              + " panel has two controllers, and a PCF8574 backpack has no pin"
              + " left to choose between them; use another bus");
    }
    return chipset;
  }

  public boolean hasTwoControllers() {
    return chains.size() == 2;
  }

  /** Whether slaves or extension drivers follow a controller. */
  public boolean isCascaded() {
    return chains.get(0).size() > 1;
  }

  private static Chipset oled(Setup setup) {
    Panel panel = setup.panel();
    int columns = panel.columns();
    if (panel.isGraphic()
        && columns <= OLED_SEGMENTS
        && List.of(8, 16, 32).contains(panel.rows())) {
      List<String> master = List.of("master");
      return new Chipset(panel.rows() == 32 ? List.of(master, List.of("second")) : List.of(master));
    }
    // Four rows are two long ones, folded.
    int cells = panel.rows() == 4 ? 2 * columns : columns;
    if (!List.of(1, 2, 4).contains(panel.rows()) || cells * CELL_WIDTH > 2 * OLED_SEGMENTS) {
      throw unfit(setup, "40x1, 40x2 or 20x4 characters, or up to 100x8, 100x16 or 100x32 dots");
    }
    boolean slave = cells * CELL_WIDTH > OLED_SEGMENTS;
    return new Chipset(List.of(slave ? List.of("master", "slave") : List.of("master")));
  }

  private static Chipset lcd(Setup setup) {
    Panel panel = setup.panel();
    boolean two = panel.equals(Panel.of("40x4"));
    int cells = two ? panel.columns() / 2 : panel.columns();
    if (!List.of(1, 2, 4).contains(panel.rows()) || cells > (panel.rows() == 4 ? 20 : 40)) {
      throw unfit(setup, "40x1, 40x2 or 20x4 characters, or 40x4 on two chips");
    }
    int beyond = Math.max(0, cells * CELL_WIDTH - LCD_SEGMENTS);
    int drivers = (beyond + Rw1060.SEGMENTS - 1) / Rw1060.SEGMENTS;
    if (drivers > 0 && setup.bus() == Bus.M6800_8) {
      throw new IllegalArgumentException(
          "a "
              + panel
              + " panel needs RW1060 extension drivers, whose CL1, CL2, D and M take the"
              + " RW1067's DB0..DB3, so the bus cannot have 8 bits; use 6800-4, spi4 or spi3");
    }
    List<List<String>> chains = new ArrayList<>();
    for (String controller : two ? List.of("master", "second") : List.of("master")) {
      List<String> chain = new ArrayList<>(List.of(controller));
      for (int i = 1; i <= drivers; i++) {
        chain.add("extension" + (chains.size() * drivers + i));
      }
      chains.add(List.copyOf(chain));
    }
    return new Chipset(List.copyOf(chains));
  }

  private static IllegalArgumentException unfit(Setup setup, String sizes) {
    return new IllegalArgumentException(
        "the " + setup.chip() + " cannot drive a " + setup.panel() + " panel; use up to " + sizes);
  }
}
