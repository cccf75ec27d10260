package dev.comseg.sim.compiler;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Ram;
import dev.comseg.sim.machine.Machine;
import java.lang.reflect.Field;
import java.util.BitSet;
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

  CompiledMachine() {}

  /** Compiles a netlist, unless that has been done lately, and powers it on. */
  public static Machine of(Netlist netlist, @Nullable Net clock, BitSet watched) {
    return create(Compiled.of(netlist, clock, watched), null);
  }

  /** Toggles the main clock until none of the edges is left or something needs attention. */
  abstract long cycleLoop(long edges);

  /** Acts once on every trigger but the main clock's that has risen. */
  abstract void otherEdges();

  abstract void powerOn();

  @Override
  public final void load(int word, long value) {
    Net register = (Net) origin.program().words.get(word);
    try {
      field(register.name()).setLong(this, value);
      field(origin.program().storage.nextValues.getOrDefault(register, register).name())
          .setLong(this, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The generated class does not match its program", e);
    }
    epoch++;
  }

  @Override
  public final void settle() {
    for (int round = 0; (attention & Attention.TRIGGERS) != 0; round++) {
      if (round == MOST_ROUNDS) {
        throw Machine.neverSettles(origin.program().name);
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
    return create(Compiled.of(origin.netlist(), origin.clock(), words), this);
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
          (CompiledMachine) compiled.type().getDeclaredConstructor().newInstance();
      machine.origin = compiled;
      if (predecessor == null) {
        machine.loadInitialState();
      } else {
        machine.takeStateOf(predecessor);
      }
      machine.wordsOfBit = compiled.attention().wordsOfBit;
      machine.reported = new long[compiled.program().words.size()];
      compiled.watched().stream().forEach(word -> machine.reported[word] = machine.get(word));
      return machine;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The generated class does not match its program", e);
    }
  }

  private void loadInitialState() throws ReflectiveOperationException {
    Storage storage = origin.program().storage;
    for (Net variable : storage.variables) {
      if (variable.initial().signum() != 0) {
        field(variable.name()).setLong(this, variable.initial().longValue());
      }
    }
    for (Ram array : storage.arrays) {
      long[] words = new long[1 << array.addressWidth()];
      for (int i = 0; i < array.depth(); i++) {
        words[i] = array.contents().get(i).longValue();
      }
      field(array.name()).set(this, words);
    }
    powerOn();
  }

  /** A program's fields have the same names whatever is watched. */
  private void takeStateOf(CompiledMachine other) throws ReflectiveOperationException {
    Storage storage = origin.program().storage;
    for (Net variable : storage.variables) {
      field(variable.name()).setLong(this, other.field(variable.name()).getLong(other));
    }
    for (Ram array : storage.arrays) {
      field(array.name()).set(this, other.field(array.name()).get(other));
    }
  }

  private Field field(String name) throws NoSuchFieldException {
    return getClass().getDeclaredField(name);
  }
}
