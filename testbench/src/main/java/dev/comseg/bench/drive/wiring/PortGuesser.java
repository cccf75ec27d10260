package dev.comseg.bench.drive.wiring;

import static dev.comseg.bench.traffic.Pinout.NONE;
import static dev.comseg.bench.traffic.Pinout.RW;

import dev.comseg.bench.Pin;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.traffic.LevelLog;
import dev.comseg.bench.traffic.PinSearch;
import dev.comseg.bench.traffic.Pinout;
import dev.comseg.bench.traffic.Score;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets an adapter's own model act on some writes, and finds the display among its outputs. */
final class PortGuesser implements Adapter.Port {
  private static final int MOST_CHANGES = 1 << 14;

  private final Adapter adapter;
  private final Map<String, Integer> channels;
  private final LevelLog port = new LevelLog(MOST_CHANGES);
  private int outputs;
  private int step;

  /** Makes writes of some bytes each, on the lines that some channels are. */
  PortGuesser(Adapter adapter, Map<String, Integer> channels, List<List<Integer>> writes) {
    this.adapter = adapter;
    this.channels = channels;
    put(adapter.atPowerOn(), 0);
    Adapter.Registers registers = adapter.registers(this);
    write(registers, adapter.opening()); // which a late capture has missed
    writes.forEach(bytes -> write(registers, bytes));
  }

  /** Returns the layout that makes sense of the outputs, if one does. */
  @Nullable Guess guess(Request request) {
    Guess known = null;
    for (AdapterPins layout : request.adapterPins().map(List::of).orElse(adapter.layouts())) {
      Score score = pinoutOf(layout).scoreIn(port);
      if (score.convinces(0)) {
        known = Guess.better(known, new Guess(adapter.bus(), channels, score).through(layout));
      }
    }
    long[] allowed = new long[Pinout.PINS];
    Arrays.fill(allowed, 4, Pinout.PINS, 0xFF);
    PinSearch.Result found = PinSearch.of(port, allowed, true, false).orElse(null);
    if (found == null || (known != null && !found.best().score().clearlyBeats(known.score()))) {
      return known;
    }
    Guess guess = guessOf(found.best());
    if (request.adapterPins().isPresent()) {
      return guess; // the user's layout wins, and this one makes it a finding
    }
    PinSearch.Fit rival = found.rival();
    return guess
        .tiedWith(rival == null ? null : guessOf(rival))
        .remarking(
            "That is how the firmware uses the outputs, and no common board is laid out so. If yours is not, give its layout with --adapter-pins.");
  }

  @Override
  public void put(int levels, int weak) {
    outputs = levels;
    port.add(step++, levels);
  }

  @Override
  public int levels() {
    return outputs;
  }

  @Override
  public void pullSdaLow(boolean low) {}

  private static void write(Adapter.Registers registers, List<Integer> bytes) {
    for (int i = 0; i < bytes.size(); i++) {
      registers.write(i, bytes.get(i));
    }
  }

  private Guess guessOf(PinSearch.Fit fit) {
    Pinout pinout = fit.pinout();
    // An output that goes low and stays there is RW, in firmware that never reads.
    for (int output = 0; output < Byte.SIZE && pinout.channel(RW) == NONE; output++) {
      if (pinout.pinOn(output) == NONE && port.changes(output) == 1 && !port.restsHigh(output)) {
        pinout = pinout.with(RW, output);
      }
    }
    Map<Pin, Integer> layout = new EnumMap<>(Pin.class);
    for (int pin = 0; pin < Pinout.PINS; pin++) {
      if (pinout.channel(pin) != NONE) {
        layout.put(Pin.valueOf(pinout.nameOf(pin)), pinout.channel(pin));
      }
    }
    return new Guess(adapter.bus(), channels, fit.score())
        .through(new AdapterPins(layout, AdapterPins.NO_LIGHT));
  }

  private static Pinout pinoutOf(AdapterPins layout) {
    Pinout pinout = Pinout.strobedBy(NONE, false);
    for (int pin = 0; pin < Pinout.PINS; pin++) {
      Pin named = Pin.valueOf(pinout.nameOf(pin));
      pinout = pinout.with(pin, layout.outputs().getOrDefault(named, NONE));
    }
    return pinout;
  }
}
