package dev.comseg.bench.host;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Lines;

/** Each chip's initialisation, as its datasheet has it, with the bus width and lines filled in. */
final class Startup {
  private static final int FUNCTION_SET = 0x20;
  private static final int EIGHT_BITS = 0x10;
  private static final int TWO_LINES = 0x08;
  private static final int RE = 0x04;
  private static final int DISPLAY_ON = 0x0C;
  private static final int CLEAR = 0x01;
  private static final int HOME = 0x02;
  private static final int INCREMENT = 0x06;
  private static final int GRAPHIC_MODE = 0x1F;
  private static final int EXTENDED_FUNCTION_SET = 0x08;

  /** Into table 2; DC-DC1 on; RAM Access Control with FTD = 00; back to table 1. */
  private static final int[] RS0012_TABLE_2 = {0x03, 0x21, 0x0C, 0x00, 0x00};

  private Startup() {}

  static void run(Host host, Setup setup) {
    Panel panel = setup.panel();
    int functionSet = FUNCTION_SET | EIGHT_BITS;
    if (Lines.isFourBit(setup.bus())) {
      host.nibble(/* data= */ false, FUNCTION_SET >> 4);
      functionSet = FUNCTION_SET;
    }
    if (setup.chip() == Chip.RW1067) {
      host.command(functionSet, DISPLAY_ON, CLEAR, INCREMENT);
      host.command(
          functionSet | RE, EXTENDED_FUNCTION_SET | (panel.rows() == 4 ? 1 : 0), functionSet);
      return;
    }
    host.command(functionSet | (panel.rows() == 1 ? 0 : TWO_LINES));
    if (panel.isGraphic()) {
      host.command(GRAPHIC_MODE);
    }
    host.command(DISPLAY_ON, CLEAR, HOME, INCREMENT);
    if (setup.chip() == Chip.RS0012) {
      host.command(RS0012_TABLE_2);
    }
  }
}
