package dev.comseg.bench.drive.firmware;

import dev.comseg.avr.peripheral.PortPin;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Pads;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.drive.wiring.LineMap;

/**
 * The wires between the processor's pins and the board. A pin that is an input leaves its line to a
 * pull-up, if either side has one. Otherwise a strobe or a select rests, and any other line keeps
 * its level.
 */
final class Jumpers {
  private static final int RESTING =
      Lines.E | Lines.WRB | Lines.RDB | Lines.CSB | Lines.CS2 | Lines.RESETB;
  private static final int I2C = Lines.SCL | Lines.SDA;

  private final LineMap lineMap;
  private final Connector connector;
  private final Pads pads;
  private final int[] pins;
  private final int[] lineOfPin = new int[PortPin.values().length];
  private final int wired;
  private final int answers;
  private final int answered;
  private final int pulledUp;
  private final int played;

  /** The pins whose level does not linger. */
  private final int resting;

  Jumpers(Board board, LineMap lineMap) {
    this.lineMap = lineMap;
    connector = board.connector();
    pads = board.pads();
    pins = lineMap.channels();
    int all = 0;
    for (int bit = 0; bit < pins.length; bit++) {
      lineOfPin[pins[bit]] = lineMap.lines(1L << bit);
      all |= 1 << pins[bit];
    }
    wired = all;
    answers = Lines.DB | Lines.SDO | (Adapters.isI2c(board.setup().bus()) ? I2C : 0);
    answered = pinsOf(answers);
    resting = pinsOf(RESTING);
    pulledUp = pinsOf(board.profile().pulledUp(board.setup().bus()) | (lineMap.atRest() & RESTING));
    played = board.plan().adapter().isPresent() ? lineMap.lines(-1) : -1;
  }

  /** Returns the pins that have a wire. */
  int wired() {
    return wired;
  }

  /** Returns the pins whose level the board may decide. */
  int answered() {
    return answered;
  }

  /** Gives the lines the levels of a processor in reset, with every pin an input. */
  void preset() {
    release(0);
    int levels = levels(lineMap.atRest(), 0, 0);
    connector.preset((levels & played) | (connector.levels() & ~played));
  }

  void drive(int driven, int high) {
    release(driven);
    connector.drive(played, levels(connector.levels(), driven, high));
  }

  /** Puts the board's answers into the levels of all pins. */
  int withAnswers(int levels) {
    return (levels & ~answered) | (pinsOf(pads.levels()) & answered);
  }

  /** Returns the pins that the board drives or pulls up. */
  int held() {
    return pinsOf(~pads.floating() & answers);
  }

  int linesOf(int somePins) {
    int lines = 0;
    for (int rest = somePins & wired; rest != 0; rest &= rest - 1) {
      lines |= lineOfPin[Integer.numberOfTrailingZeros(rest)];
    }
    return lines;
  }

  private void release(int driven) {
    if (played == -1) {
      connector.release(Lines.DB & ~linesOf(driven));
    }
  }

  private int levels(int before, int driven, int high) {
    int up = high | (pulledUp & ~driven);
    return lineMap.levels(before, sample(up), sample(~(driven | up | resting)));
  }

  private long sample(int somePins) {
    long bits = 0;
    for (int bit = 0; bit < pins.length; bit++) {
      bits |= (long) (somePins >> pins[bit] & 1) << bit;
    }
    return bits;
  }

  private int pinsOf(int lines) {
    int found = 0;
    for (int pin : pins) {
      found |= (lineOfPin[pin] & lines) != 0 ? 1 << pin : 0;
    }
    return found;
  }
}
