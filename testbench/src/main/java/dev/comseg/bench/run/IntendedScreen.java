package dev.comseg.bench.run;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.panel.Glass;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.check.WireCheck.Intent;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.traffic.Strobes;

/** Sends what the firmware meant to a fresh board, over sound wires and in the chip's own time. */
final class IntendedScreen {
  private final Board board;
  private final boolean fourBit;

  private IntendedScreen(Setup setup, boolean fourBit) {
    this.fourBit = fourBit;
    board = new Board(setup.withBus(fourBit ? Bus.M6800_4 : Bus.M6800_8));
  }

  static Screen of(Setup setup, Intent intent) {
    return new IntendedScreen(setup, intent.bytes().fourBit() || intent.lacksStartUp())
        .after(intent);
  }

  private Screen after(Intent intent) {
    Glass glass = new Glass(board);
    board.powerOn();
    board.waitWhileBusy();
    if (intent.lacksStartUp()) {
      for (StartUp.Step step : board.profile().startUp(board.plan().spec()).steps()) {
        switch (step.kind()) {
          case NIBBLE -> strobe((int) step.value() << 4);
          case COMMAND -> write((int) step.value());
          case WAIT -> board.timeline().pass(step.value());
        }
      }
    }
    for (int value : intent.bytes().values()) {
      if ((value & Strobes.LONE) == 0) {
        write(value);
      } else if (!intent.lacksStartUp() && (value & Strobes.RS) == 0) {
        strobe(value);
      }
    }
    glass.scanFreshFrame();
    return glass.screen();
  }

  private void write(int value) {
    strobe(value);
    if (fourBit) {
      strobe((value & Strobes.RS) | (value << 4 & Lines.DB_HIGH));
    }
  }

  private void strobe(int value) {
    int levels = (value & Lines.DB) | ((value & Strobes.RS) != 0 ? Lines.RS : 0);
    board.connector().drive(Lines.atChip(board.setup().bus()), levels | Lines.E);
    board.timeline().pass(Time.us(1));
    board.connector().drive(Lines.E, 0);
    board.timeline().pass(Time.us(50));
    board.waitWhileBusy();
  }
}
