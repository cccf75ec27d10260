package dev.comseg.netlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the synchroniser of each crossing by how the registers are connected. What the
 * designer says about a crossing counts for nothing here.
 */
public final class Synchronisers {
  /**
   * One place where values are read.
   *
   * @param statement null for a pin or a reset
   * @param guards the conditions that hold there
   * @param beside the statements that run whenever this one does
   */
  private record Use(
      @Nullable Statement statement, Set<Expr> cone, List<Expr> guards, List<Statement> beside) {}

  private final Crossings finder;
  private final List<Use> uses = new ArrayList<>();
  private final List<Crossings.Crossing> crossings;

  private Synchronisers(Netlist netlist) {
    finder = new Crossings(netlist);
    crossings = finder.all();
    List<Net> unclocked = new ArrayList<>();
    for (ClockedProcess process : netlist.processes()) {
      collect(process.body(), List.of());
      unclocked.add(process.clocking().clock());
      Optional.ofNullable(process.clocking().reset()).ifPresent(unclocked::add);
    }
    netlist.nets().stream().filter(net -> net.port() == Net.Port.OUT).forEach(unclocked::add);
    uses.add(new Use(null, Set.copyOf(Expr.cone(unclocked, any -> true)), List.of(), List.of()));
  }

  /** Returns every crossing of a design with its synchroniser. */
  public static Map<Crossings.Crossing, Synchroniser> of(Netlist netlist) {
    Synchronisers search = new Synchronisers(netlist);
    Map<Crossings.Crossing, Synchroniser> found = new LinkedHashMap<>();
    search.crossings.forEach(crossing -> found.put(crossing, search.recognise(crossing)));
    return found;
  }

  private Synchroniser recognise(Crossings.Crossing crossing) {
    if (isRamPort(crossing)) {
      return Synchroniser.RAM_PORT;
    }
    Optional<Net> settled = secondFlipFlops(crossing);
    if (settled.isPresent() && settled.get().width() == 1) {
      return Synchroniser.TWO_FLIP_FLOPS;
    }
    if (settled.filter(this::isUsedOnlyWhenSteady).isPresent()) {
      return Synchroniser.EQUAL_SAMPLES;
    }
    if (crossings.stream().anyMatch(request -> isHeldBy(request, crossing))) {
      return Synchroniser.HANDSHAKE;
    }
    return Clocks.runsFreely(crossing.clock()) ? Synchroniser.BARE : Synchroniser.BUS_TIMING;
  }

  private boolean isRamPort(Crossings.Crossing crossing) {
    Expr source = behindWires(crossing.value());
    boolean bitOfRegister = is(source, Operator.INDEX) && isRegister(source.operands().get(0));
    if (!(source instanceof RamRead) && !bitOfRegister) {
      return false;
    }
    Expr address = source.operands().get(bitOfRegister ? 1 : 0);
    return finder.otherClocks(Crossings.coneOf(address), crossing.clock()).isEmpty()
        && onlyCopyOf(crossing.value()).isPresent();
  }

  /** Logic before the first flip-flop could glitch, and logic after it could see it hover. */
  private Optional<Net> secondFlipFlops(Crossings.Crossing crossing) {
    return Optional.of(crossing.value())
        .filter(Synchronisers::isRegister)
        .flatMap(this::onlyCopyOf)
        .flatMap(this::onlyCopyOf);
  }

  private boolean isUsedOnlyWhenSteady(Net newer) {
    List<Use> readers = usesOf(newer);
    for (Use delay : readers) {
      Net older = copyMadeBy(delay, newer);
      Predicate<Expr> agree = test -> older != null && requiresEqual(test, newer, older);
      Predicate<Use> safe =
          use ->
              use.equals(delay)
                  || use.guards().stream().anyMatch(agree)
                  || (use.statement() instanceof Statement.If test
                      && test.otherwise().isEmpty()
                      && agree.test(test.condition()));
      if (older != null
          && readers.size() > 1
          && Stream.concat(readers.stream(), usesOf(older).stream()).allMatch(safe)) {
        return true;
      }
    }
    return false;
  }

  private boolean isHeldBy(Crossings.Crossing request, Crossings.Crossing data) {
    Optional<Net> seen = secondFlipFlops(request).filter(bit -> bit.width() == 1);
    if (seen.isEmpty() || request.clock() != data.clock() || !isRegister(data.value())) {
      return false;
    }
    Expr flag = behindWires(request.value());
    Expr held = behindWires(data.value());
    boolean changesWithRequest =
        uses.stream()
            .filter(use -> assigns(use.statement(), held))
            .allMatch(use -> use.beside().stream().anyMatch(other -> assigns(other, flag)));
    return changesWithRequest
        && usesOf(data.value()).stream()
            .allMatch(use -> Expr.cone(use.guards(), any -> true).contains(seen.get()));
  }

  /** Returns the register that takes a value as it is, if nothing else reads the value. */
  private Optional<Net> onlyCopyOf(Expr value) {
    List<Use> readers = usesOf(value);
    return Optional.ofNullable(readers.size() == 1 ? copyMadeBy(readers.get(0), value) : null);
  }

  private List<Use> usesOf(Expr value) {
    return uses.stream().filter(use -> use.cone().contains(value)).toList();
  }

  private void collect(List<Statement> statements, List<Expr> guards) {
    for (Statement statement : statements) {
      Set<Expr> cone = Set.copyOf(Expr.cone(statement.expressions(), any -> true));
      uses.add(new Use(statement, cone, guards, statements));
      if (statement instanceof Statement.If branch) {
        collect(branch.then(), with(guards, branch.condition()));
        collect(branch.otherwise(), with(guards, Operation.of(Operator.NOT, branch.condition())));
      }
    }
  }

  private static List<Expr> with(List<Expr> guards, Expr another) {
    return Stream.concat(guards.stream(), Stream.of(another)).toList();
  }

  private static @Nullable Net copyMadeBy(Use use, Expr value) {
    return use.statement() instanceof Statement.Assign assign
            && behindWires(assign.value()) == behindWires(value)
        ? assign.register()
        : null;
  }

  private static boolean requiresEqual(Expr condition, Net a, Net b) {
    Expr test = behindWires(condition);
    return is(test, Operator.AND)
        ? test.operands().stream().anyMatch(term -> requiresEqual(term, a, b))
        : is(test, Operator.EQUAL) && test.operands().containsAll(List.of(a, b));
  }

  private static boolean assigns(@Nullable Statement statement, Expr register) {
    return statement instanceof Statement.Assign assign && assign.register() == register;
  }

  private static boolean isRegister(Expr value) {
    return behindWires(value) instanceof Net net && net.kind() == Net.Kind.REGISTER;
  }

  private static boolean is(Expr expr, Operator operator) {
    return expr instanceof Operation operation && operation.operator() == operator;
  }

  private static Expr behindWires(Expr value) {
    return value instanceof Net net && net.kind() == Net.Kind.WIRE
        ? behindWires(net.driver())
        : value;
  }
}
