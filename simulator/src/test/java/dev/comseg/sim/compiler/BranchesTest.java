package dev.comseg.sim.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Statement;
import dev.comseg.netlist.Statement.If;
import java.util.List;
import org.junit.jupiter.api.Test;

class BranchesTest {
  private final Simplifier logic = new Simplifier();
  private final Storage storage = new Storage();
  private final Net write = bit();
  private final Net clear = bit();
  private final Net home = bit();
  private final Net x = bit();
  private final Statement setX = assign(x, 1);
  private final Statement clearX = assign(x, 0);
  private final Statement setY = assign(bit(), 1);

  @Test
  void aSharedFirstFactorIsTestedOnce() {
    assertThat(merged(when(logic.and(write, clear), setX), when(logic.and(write, home), setY)))
        .containsExactly(when(write, when(clear, setX), when(home, setY)));
  }

  @Test
  void aNegatedTestBecomesTheOtherSide() {
    assertThat(merged(when(write, setX), when(logic.not(write), setY)))
        .containsExactly(either(write, setX, setY));
  }

  @Test
  void aChainOfElseIfsSharesItsFirstFactor() {
    assertThat(merged(either(logic.and(write, clear), setX, when(logic.and(write, home), setY))))
        .containsExactly(when(write, either(clear, setX, when(home, setY))));
  }

  @Test
  void aTestIsNotRepeatedInsideItself() {
    assertThat(merged(when(write, either(write, setX, setY)))).containsExactly(when(write, setX));
  }

  @Test
  void theLastAssignmentToAFieldStaysLast() {
    Statement[] block = {when(write, setY), when(clear, clearX), when(write, setX)};

    assertThat(merged(block)).containsExactly(block);
  }

  @Test
  void aProductOfHundredsOfFactorsNestsOnlySoDeep() {
    Expr product = write;
    for (int i = 0; i < 500; i++) {
      product = logic.and(product, bit());
    }

    int depth = 0;
    for (Statement at = merged(when(product, setX)).get(0); at instanceof If branch; depth++) {
      at = branch.then().get(0);
    }

    assertThat(depth).isBetween(2, 30);
  }

  private List<Statement> merged(Statement... block) {
    return new Branches(logic, storage).merged(List.of(block));
  }

  private Net bit() {
    return storage.scratch("bit", 1);
  }

  private Statement assign(Net register, int value) {
    return new Statement.Assign(register, logic.constant(value, 1));
  }

  private static Statement when(Expr condition, Statement... then) {
    return new If(condition, List.of(then), List.of());
  }

  private static Statement either(Expr condition, Statement then, Statement otherwise) {
    return new If(condition, List.of(then), List.of(otherwise));
  }
}
