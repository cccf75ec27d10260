package dev.comseg.sim.compiler;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Ram;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What all generated classes share. The subclass holds the registers and the logic. */
public abstract class CompiledMachine implements Machine {
  /** What has changed and not been dealt with; see {@link Attention}. */
  long attention;

  /** Counts changes of state, so that {@link Outliner}'s methods know when to work again. */
  long epoch = 1;

  @SuppressWarnings("NullAway.Init") // set by create, since the generated constructor is empty
  private Compiled origin;

  private int[][] wordsOfBit = {};
  private long[] reported = {};

  /** The memories, by the names of their fields. */
  private Map<String, long[]> arrays = new HashMap<>();

  CompiledMachine() {}

  /** Compiles a netlist, unless that has been done lately, and powers it on. */
  public static Machine of(Netlist netlist, @Nullable Net clock, BitSet watched) {
    return create(Compiled.of(netlist, clock, watched), null);
  }

  /** Toggles the main clock until none of the edges is left or something needs attention. */
  abstract long cycleLoop(long edges);

  /** Acts once on every trigger but the main clock's that has risen. */
  abstract void otherEdges();

  /** Takes the present level of every trigger as the one that it has had all along. */
  abstract void powerOn();

  @Override
  public final void load(int word, long value) {
    String name = Storage.nameOfWord(word);
    set(name, value);
    set(Storage.nameOfNext(name), value);
    epoch++;
  }

  @Override
  public final void settle() {
    for (int round = 0; (attention & Attention.TRIGGERS) != 0; round++) {
      if (round == MOST_ROUNDS) {
        throw Machine.neverSettles(origin.netlist.name());
      }
      attention &= ~Attention.TRIGGERS;
      otherEdges();
    }
  }

  @Override
  public final long toggleClock(long edges) {
    long left = edges;
    do {
      left = cycleLoop(left);
      settle();
    } while (left > 0 && attention == 0);
    return edges - left;
  }

  @Override
  public final int collectChanges(int[] words) {
    int count = 0;
    for (; attention != 0; attention &= attention - 1) {
      for (int word : wordsOfBit[Long.numberOfTrailingZeros(attention)]) {
        long value = get(word);
        if (reported[word] != value) {
          reported[word] = value;
          words[count++] = word;
        }
      }
    }
    return count;
  }

  @Override
  public final Machine watching(BitSet words) {
    return create(Compiled.of(origin.netlist, origin.clock, words), this);
  }

  @Override
  public final Machine narrowed(UnaryOperator<Netlist> narrowing, boolean mayCompile) {
    Netlist less = narrowing.apply(origin.netlist);
    Compiled compiled =
        less.equals(origin.netlist) ? null : Compiled.narrowed(less, origin, mayCompile);
    return compiled == null ? this : create(compiled, this);
  }

  @Override
  public final void resume(Machine narrowed) {
    CompiledMachine other = (CompiledMachine) narrowed;
    takeStateOf(other);
    reported = other.reported;
    attention = other.attention;
  }

  static long shiftLeft(long value, long amount) {
    return amount < Long.SIZE ? value << amount : 0;
  }

  static long shiftRight(long value, long amount) {
    return amount < Long.SIZE ? value >>> amount : 0;
  }

  private static CompiledMachine create(Compiled compiled, @Nullable CompiledMachine predecessor) {
    try {
      CompiledMachine machine =
          (CompiledMachine) compiled.type.getDeclaredConstructor().newInstance();
      machine.origin = compiled;
      if (predecessor == null) {
        machine.loadInitialState();
      } else {
        machine.takeStateOf(predecessor);
      }
      machine.wordsOfBit = Attention.wordsOfBit(compiled.watched);
      machine.reported = new long[compiled.layout.size()];
      for (int[] words : machine.wordsOfBit) {
        for (int word : words) {
          machine.reported[word] = machine.get(word);
        }
      }
      return machine;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The generated class does not match its program", e);
    }
  }

  private void loadInitialState() {
    WordLayout layout = origin.layout;
    for (int word = 0; word < layout.size(); word++) {
      BigInteger initial = layout.netOf(word).initial();
      if (initial.signum() != 0) {
        load(word, initial.shiftRight(layout.offsetOf(word)).longValue());
      }
    }
    List<Ram> rams = origin.netlist.rams();
    for (int ram = 0; ram < rams.size(); ram++) {
      for (int part = 0; part < WordLayout.wordsIn(rams.get(ram).width()); part++) {
        arrays.put(Storage.nameOfArray(ram, part), contentsOf(rams.get(ram), part));
      }
    }
    arrays.forEach(this::set);
    powerOn();
  }

  /** An array has a word for every address; those past the depth stay 0. */
  private static long[] contentsOf(Ram ram, int part) {
    long[] words = new long[1 << ram.addressWidth()];
    int address = 0;
    for (BigInteger word : ram.contents()) {
      words[address++] = (part == 0 ? word : word.shiftRight(Long.SIZE * part)).longValue();
    }
    return words;
  }

  private void takeStateOf(CompiledMachine other) {
    for (int word = 0; word < origin.layout.size(); word++) {
      if (origin.layout.netOf(word).kind() != Net.Kind.WIRE) {
        load(word, other.get(word));
      }
    }
    arrays = other.arrays;
    arrays.forEach(this::set);
    powerOn();
  }

  /** Sets a field, if the class has needed it. */
  private void set(String name, Object value) {
    Field field = origin.fields.get(name);
    try {
      if (field != null) {
        field.set(this, value);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("The generated class is in this package", e);
    }
  }
}
