package dev.comseg.benchmarks.work;

import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Trait;
import dev.comseg.sim.Oscillator;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;

/**
 * Sums up every change of the COM and SEG pins, with the cycle in which it came. The Verilog
 * simulators' drivers work out the same sum.
 */
public final class PinChecksum {
  private static final long SCRAMBLE = 0x9E37_79B9_7F4A_7C15L;

  /** Up to 64 bits of a pin vector. */
  public record Word(Probe pins, int index) {}

  private final Oscillator oscillator;
  private final Word[] words;
  private final long[] last;
  private long sum;

  PinChecksum(Setup setup, Simulation simulation) {
    oscillator = simulation.oscillator();
    words = wordsOf(setup, simulation).toArray(Word[]::new);
    last = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      int number = i;
      words[i].pins.onChange(() -> look(number));
    }
    for (int i = 0; i < words.length; i++) {
      look(i);
    }
  }

  public static List<Word> wordsOf(Setup setup, Simulation simulation) {
    List<String> paths = new ArrayList<>(List.of("master.com"));
    if (Plan.of(setup).datasheet().has(Trait.ICON_LINE)) {
      paths.add("master.icon");
    }
    Plan.of(setup).chipset().chains().get(0).forEach(chip -> paths.add(chip + ".seg"));
    List<Word> words = new ArrayList<>();
    for (String path : paths) {
      Probe pins = simulation.probe(path);
      for (int index = 0; index * Long.SIZE < pins.width(); index++) {
        words.add(new Word(pins, index));
      }
    }
    return words;
  }

  long value() {
    return sum;
  }

  private void look(int number) {
    long value = words[number].pins.word(words[number].index);
    if (value != last[number]) {
      last[number] = value;
      long mixed = (value + (oscillator.cycles() * Long.SIZE + number) * SCRAMBLE) * SCRAMBLE;
      sum += mixed ^ (mixed >>> Integer.SIZE);
    }
  }
}
