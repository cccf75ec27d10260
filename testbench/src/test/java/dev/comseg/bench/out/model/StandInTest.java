package dev.comseg.bench.out.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.BoardDesign;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.board.RomFile;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.netlist.Internals;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A profile that consults a signal which it does not list would get a model that ignores it. */
class StandInTest {
  @ParameterizedTest
  @EnumSource
  void aProfileListsEverySignalThatItsAnswersDependOn(Chip type) {
    Plan plan = Plan.of(Setup.of(type).withBus(Bus.M6800_4).withPanel("8x1"));
    BoardDesign board = new BoardDesign(plan, RomFile.of(plan.setup()));
    StandIn standIn = new StandIn(plan, Internals.netlistOf(board.named("board")));
    Controller chip = standIn.controllers.get(0);
    ExecutionTable executions = new ExecutionTable(plan.profile());

    assertDecidedBy(chip.decoderModes(), standIn, () -> List.of(executions.decoderOf(chip)));
    assertDecidedBy(
        ModeTables.modesOf(chip),
        standIn,
        () ->
            List.of(
                chip.ignoresReset(),
                chip.fontTable(),
                chip.expectsToRefuse(StandIn.transfer(chip, Transfer.Kind.INSTRUCTION, 0)),
                chip.whyStopped().map(Fault::rule),
                chip.power().isOn(),
                chip.power().missing().map(Fault::rule),
                standIn.oscillator.isRunning(),
                standIn.oscillator.hertz()));
  }

  private static void assertDecidedBy(List<Probe> modes, StandIn board, Supplier<List<?>> answers) {
    List<String> listed = modes.stream().map(Probe::path).toList();
    List<Probe> others =
        board.simulation.probes().stream()
            .filter(signal -> !listed.contains(signal.path()) && signal.width() <= Byte.SIZE)
            .filter(signal -> !signal.path().equals("board.osc"))
            .toList();
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      modes.forEach(mode -> mode.set(random.nextInt(1 << mode.width())));
      List<?> before = answers.get();
      others.forEach(signal -> signal.set(random.nextInt(1 << signal.width())));
      assertThat(answers.get()).isEqualTo(before);
    }
  }
}
