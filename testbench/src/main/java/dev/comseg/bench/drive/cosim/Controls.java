package dev.comseg.bench.drive.cosim;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.drive.cosim.Inputs.Change;
import dev.comseg.bench.drive.yosys.HdlFiles;
import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What is done with a driver's inputs.
 *
 * @param unset the inputs that stay at 0
 * @param changes of the others, in order of time
 */
record Controls(Net clock, List<Reset> resets, List<Net> unset, List<Change> changes) {
  /** Enough for a reset to pass a synchroniser. */
  private static final int RESET_CLOCKS = 16;

  private static final long SECOND = 1_000_000_000_000L;
  private static final Pattern CLOCK = Pattern.compile(".*(clk|clock|osc|xtal|mhz).*");
  private static final Pattern RESET =
      Pattern.compile(".*((?<!fi|bu)rst|reset).*|(.*_)?n?(res|clr)(_?n)?");
  private static final Pattern ACTIVE_LOW =
      Pattern.compile("(.*_)?n_?(r|c).*|.*(t|s|r|_)[nbl](_i|_in)?");

  /** More input bits than this are data, and are not tried as resets. */
  private static final int MOST_BUTTONS = 8;

  /** One bit of an input that is held active at the start. */
  record Reset(Net input, int bit, boolean activeHigh) {
    Change setTo(boolean active, long time) {
      BigInteger mask = BigInteger.ONE.shiftLeft(bit);
      return new Change(time, input, mask, active == activeHigh ? mask : BigInteger.ZERO);
    }

    @Override
    public String toString() {
      return input.name()
          + (input.width() > 1 ? "[" + bit + "]" : "")
          + ", active "
          + (activeHigh ? "high" : "low");
    }
  }

  /** Finds what the user has not said. */
  static Controls of(Netlist netlist, DriverSettings said) {
    List<Net> inputs = new ArrayList<>(netlist.nets());
    inputs.removeIf(net -> net.kind() != Net.Kind.INPUT || net.name().equals(HdlFiles.POWER));
    DriverPorts.twoWayPinsOf(netlist).forEach(pin -> inputs.remove(pin.in()));
    Net clock =
        said.clock() == null ? findClock(netlist, inputs) : Inputs.named(said.clock(), inputs);
    if (clock.width() != 1) {
      throw new IllegalArgumentException(
          clock.name() + " has " + clock.width() + " bits; a clock has one");
    }
    inputs.remove(clock);

    List<Change> changes = new ArrayList<>();
    said.inputs().forEach(assignment -> changes.add(Inputs.change(assignment, inputs)));
    List<Net> unset = new ArrayList<>(inputs);
    changes.forEach(change -> unset.remove(change.input()));

    String reset = said.reset();
    List<Reset> resets =
        reset == null
            ? findResets(netlist, unset)
            : reset.equals("none") ? List.of() : List.of(chosenReset(reset, inputs, netlist));
    // A reset ends between two rising edges.
    long end = said.resetTime() > 0 ? said.resetTime() : RESET_CLOCKS * SECOND / said.hertz();
    for (Reset each : resets) {
      changes.addAll(List.of(each.setTo(true, 0), each.setTo(false, end)));
      unset.removeIf(input -> input == each.input() && input.width() == 1);
    }
    changes.sort(Comparator.comparingLong(Change::time));
    return new Controls(clock, resets, unset, changes);
  }

  /** The clock is the input that clocks the most registers; first among those with its name. */
  private static Net findClock(Netlist netlist, List<Net> inputs) {
    Map<Expr, Integer> registers = new HashMap<>();
    Map<Net, Set<Expr>> cones = new HashMap<>();
    for (ClockedProcess process : netlist.processes()) {
      Set<Expr> cone = cones.computeIfAbsent(process.clocking().clock(), Controls::coneOf);
      inputs.stream()
          .filter(cone::contains)
          .forEach(input -> registers.merge(input, 1, Integer::sum));
    }
    return inputs.stream()
        .filter(input -> input.width() == 1 && registers.containsKey(input))
        .max(
            Comparator.comparing((Net input) -> is(CLOCK, input))
                .thenComparing(input -> !is(RESET, input))
                .thenComparing(input -> registers.getOrDefault(input, 0)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    netlist.name() + " has no one-bit input that clocks a register"));
  }

  /** Takes every input with a reset's name; failing those, one that acts as a reset. */
  private static List<Reset> findResets(Netlist netlist, List<Net> inputs) {
    List<Reset> named =
        inputs.stream()
            .filter(input -> input.width() == 1 && is(RESET, input))
            .map(input -> withPolarity(netlist, input, 0))
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    long registers = netlist.nets().stream().filter(net -> net.kind() == Net.Kind.REGISTER).count();
    long most = Math.max(1, registers / 4);
    List<Reset> best = List.of();
    for (Net input : inputs) {
      for (int bit = 0; bit < input.width() && input.width() <= MOST_BUTTONS; bit++) {
        int lead = leadOfHigh(netlist, input, bit);
        if (Math.abs(lead) > most) {
          most = Math.abs(lead);
          best = List.of(new Reset(input, bit, lead > 0));
        }
      }
    }
    return best;
  }

  private static Reset chosenReset(String text, List<Net> inputs, Netlist netlist) {
    String[] parts = text.split("=", 2);
    String[] index = parts[0].split("\\[(?=\\d{1,4}]$)", 2);
    Net input = Inputs.named(index[0], inputs);
    int bit = index.length == 1 ? 0 : Integer.parseInt(index[1].replace("]", ""));
    if (bit >= input.width()) {
      throw new IllegalArgumentException(input.name() + " has no bit " + bit);
    }
    return switch (parts.length == 1 ? "" : parts[1].toLowerCase(Locale.ROOT)) {
      case "" -> withPolarity(netlist, input, bit);
      case "high", "1" -> new Reset(input, bit, true);
      case "low", "0" -> new Reset(input, bit, false);
      default ->
          throw new IllegalArgumentException(
              "a reset is active high or low, not " + quote(parts[1]));
    };
  }

  /** The logic decides, since names mislead. A name is asked only when the logic is silent. */
  private static Reset withPolarity(Netlist netlist, Net input, int bit) {
    int lead = leadOfHigh(netlist, input, bit);
    return new Reset(input, bit, lead == 0 ? !is(ACTIVE_LOW, input) : lead > 0);
  }

  private static int leadOfHigh(Netlist netlist, Net input, int bit) {
    return ForcedRegisters.count(netlist, input, bit, true)
        - ForcedRegisters.count(netlist, input, bit, false);
  }

  private static Set<Expr> coneOf(Net root) {
    Set<Expr> cone = new HashSet<>();
    for (Deque<Expr> pending = new ArrayDeque<>(List.of(root)); !pending.isEmpty(); ) {
      Expr expr = pending.remove();
      if (cone.add(expr)) {
        pending.addAll(expr.operands());
      }
    }
    return cone;
  }

  private static boolean is(Pattern kind, Net input) {
    return kind.matcher(input.name().toLowerCase(Locale.ROOT)).matches();
  }
}
