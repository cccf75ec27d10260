package dev.comseg.sim.machine;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reference engine. It optimises nothing, so that the compiler can be tested against it. */
public final class Interpreter implements Machine {
  private final Netlist netlist;
  private final WordLayout layout;
  private final @Nullable Net clock;
  private final Map<Net, BigInteger> state = new HashMap<>();
  private final Map<Ram, List<BigInteger>> memories = new HashMap<>();

  /** Values worked out since the state last changed. */
  private final Map<Expr, BigInteger> known = new HashMap<>();

  private final boolean[] wasActive;
  private final boolean[] wasReset;
  private final long[] reported;
  private int[] watched = {};

  public Interpreter(Netlist netlist, WordLayout layout, @Nullable Net clock, BitSet watchedWords) {
    this.netlist = netlist;
    this.layout = layout;
    this.clock = clock;
    netlist.rams().forEach(ram -> memories.put(ram, new ArrayList<>(ram.contents())));
    wasActive = new boolean[netlist.processes().size()];
    wasReset = new boolean[wasActive.length];
    reported = new long[layout.size()];
    forgetEdges();
    watch(watchedWords);
  }

  @Override
  public long get(int word) {
    return valueOf(layout.netOf(word)).shiftRight(layout.offsetOf(word)).longValue();
  }

  @Override
  public void put(int word, long value) {
    Net input = layout.netOf(word);
    BigInteger flipped = WordLayout.unsigned(get(word) ^ value).shiftLeft(layout.offsetOf(word));
    state.put(input, valueOf(input).xor(flipped));
    known.clear();
  }

  @Override
  public void load(int word, long value) {
    put(word, value);
  }

  @Override
  public void settle() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Runnable> updates = pendingUpdates();
      if (updates.isEmpty()) {
        return;
      }
      updates.forEach(Runnable::run);
      known.clear();
    }
    throw Machine.neverSettles(netlist.name());
  }

  @Override
  public void forgetEdges() {
    for (int i = 0; i < wasActive.length; i++) {
      wasActive[i] = isActive(netlist.processes().get(i));
    }
  }

  @Override
  public long toggleClock(long edges) {
    int word = layout.firstWord(Objects.requireNonNull(clock));
    put(word, get(word) ^ 1);
    settle();
    return 1;
  }

  @Override
  public int collectChanges(int[] words) {
    int count = 0;
    for (int word : watched) {
      if (reported[word] != get(word)) {
        reported[word] = get(word);
        words[count++] = word;
      }
    }
    return count;
  }

  @Override
  public Machine watching(BitSet words) {
    watch(words);
    return this;
  }

  private void watch(BitSet words) {
    watched = words.stream().toArray();
    for (int word : watched) {
      reported[word] = get(word);
    }
  }

  /** Works out what every pending edge will do, without doing it yet. */
  private List<Runnable> pendingUpdates() {
    List<Runnable> updates = new ArrayList<>();
    for (int i = 0; i < wasActive.length; i++) {
      ClockedProcess process = netlist.processes().get(i);
      Net reset = process.clocking().reset();
      boolean inReset = reset != null && isHigh(reset);
      boolean active = isActive(process);
      if (inReset && !wasReset[i]) {
        updates.add(() -> process.registers().forEach(state::remove));
      } else if (!inReset && active && !wasActive[i]) {
        execute(process.body(), updates);
      }
      wasActive[i] = active;
      wasReset[i] = inReset;
    }
    return updates;
  }

  private void execute(List<Statement> statements, List<Runnable> updates) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.If branch) {
        execute(isHigh(branch.condition()) ? branch.then() : branch.otherwise(), updates);
      } else if (statement instanceof Statement.Assign assign) {
        BigInteger value = valueOf(assign.value());
        updates.add(() -> state.put(assign.register(), value));
      } else if (statement instanceof Statement.Write write) {
        int address = valueOf(write.address()).intValue();
        BigInteger value = valueOf(write.value());
        if (address < write.ram().depth()) {
          updates.add(() -> contents(write.ram()).set(address, value));
        }
      }
    }
  }

  private boolean isActive(ClockedProcess process) {
    return isHigh(process.clocking().clock()) == process.clocking().rising();
  }

  private boolean isHigh(Expr bit) {
    return valueOf(bit).signum() != 0;
  }

  private BigInteger valueOf(Expr expr) {
    if (expr instanceof Constant constant) {
      return constant.value();
    }
    if (expr instanceof Net net) {
      return net.kind() == Net.Kind.WIRE
          ? valueOf(net.driver())
          : state.getOrDefault(net, net.initial());
    }
    BigInteger value = known.get(expr);
    if (value == null) {
      value =
          expr instanceof RamRead read ? wordAt(read) : ((Operation) expr).evaluate(this::valueOf);
      known.put(expr, value);
    }
    return value;
  }

  private BigInteger wordAt(RamRead read) {
    int address = valueOf(read.address()).intValue();
    return address < read.ram().depth() ? contents(read.ram()).get(address) : BigInteger.ZERO;
  }

  private List<BigInteger> contents(Ram ram) {
    return Objects.requireNonNull(memories.get(ram));
  }
}
