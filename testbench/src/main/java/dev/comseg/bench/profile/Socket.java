package dev.comseg.bench.profile;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.spec.Straps;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;

/**
 * The place of one controller and its followers on the printed circuit.
 *
 * @param chain their names, the controller's first
 * @param host the microprocessor's {@link Lines}
 * @param csb selects this controller
 * @param pulledUp the lines that read as 1 if the bus leaves them open
 */
public record Socket(
    Scope board,
    List<String> chain,
    Straps straps,
    CharacterRom font,
    Signal osc,
    Signal host,
    Signal csb,
    int pulledUp) {
  /**
   * Returns the name of the board's input for a signal that an analog circuit gives a controller.
   */
  public static String inputOf(String controller, String signal) {
    return controller.equals(Chipset.MASTER) ? signal : controller + "_" + signal;
  }

  public static Signal strap(boolean high) {
    return high ? Signal.HIGH : Signal.LOW;
  }

  public Bus bus() {
    return straps.bus();
  }

  /** Declares a one-bit input of the board; see {@link #inputOf}. */
  public Signal analogInput(String signal) {
    return board.input(inputOf(chain.get(0), signal), 1);
  }

  public Signal pin(Pin pin) {
    return host.bit(Lines.indexOf(pin));
  }

  /** Returns a pin, or the level at which it rests if this bus leaves it open. */
  public Signal ifWired(Pin pin) {
    return (Lines.atChip(bus()) & Lines.of(pin)) != 0
        ? pin(pin)
        : strap((pulledUp & Lines.of(pin)) != 0);
  }

  /** Returns DB7..DB0, with the open ones at rest. */
  public Signal dataLines() {
    if (!Lines.isParallel(bus())) {
      return Signal.constant(pulledUp & Lines.DB, 8);
    }
    return Lines.isFourBit(bus())
        ? Signal.concat(host.bits(7, 4), Signal.constant(pulledUp & 0x0F, 4))
        : host.bits(7, 0);
  }
}
