package dev.comseg.sim.machine;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Numbers the 64-bit words of all nets: net by net, the least significant word first. */
public final class WordLayout {
  private final Map<Net, Integer> firstWords = new HashMap<>();
  private final List<Net> owners = new ArrayList<>();

  public WordLayout(Netlist netlist) {
    for (Net net : netlist.nets()) {
      firstWords.put(net, owners.size());
      for (int i = 0; i < wordsIn(net.width()); i++) {
        owners.add(net);
      }
    }
  }

  public static int wordsIn(int width) {
    return (width + Long.SIZE - 1) / Long.SIZE;
  }

  public static BigInteger unsigned(long word) {
    return word >= 0
        ? BigInteger.valueOf(word)
        : BigInteger.valueOf(word & Long.MAX_VALUE).setBit(63);
  }

  public int size() {
    return owners.size();
  }

  public int firstWord(Net net) {
    return Objects.requireNonNull(firstWords.get(net));
  }

  public Net netOf(int word) {
    return owners.get(word);
  }

  /** Returns the whole value that a net has in a machine. */
  public BigInteger read(Machine machine, Net net) {
    int first = firstWord(net);
    BigInteger value = BigInteger.ZERO;
    for (int i = wordsIn(net.width()) - 1; i >= 0; i--) {
      value = value.shiftLeft(Long.SIZE).or(unsigned(machine.get(first + i)));
    }
    return value;
  }

  /** Returns the bit of its net at which a word begins. */
  public int offsetOf(int word) {
    return Long.SIZE * (word - firstWord(netOf(word)));
  }
}
