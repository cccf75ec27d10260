package dev.comseg.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.sim.compiler.CompiledMachine;
import dev.comseg.sim.kernel.Kernel;
import dev.comseg.sim.kernel.Witness;
import dev.comseg.sim.machine.WordLayout;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Listeners come and go, and one that is refused changes nothing. */
class SubscriptionTest {
  private static final long MICROSECOND = 1_000_000;

  private static final Design COUNTERS =
      Design.of(
          "top",
          top -> {
            Scope clocked = top.on(Domain.rising(top.input("clk", 1)));
            Register count = clocked.register("count", 32);
            count.set(count.plus(1));
            Register copy = clocked.child("block").register("copy", 32);
            copy.set(count);
          });

  private final List<Long> seen = new ArrayList<>();

  /** The count is n from n - 0.5 us on. */
  private static Simulation start(Engine engine) {
    Simulation simulation = Simulation.of(COUNTERS, engine, "clk");
    simulation.oscillator().runAt(1_000_000);
    return simulation;
  }

  private Subscription record(Probe probe) {
    return probe.subscribe(() -> seen.add(probe.get()));
  }

  @ParameterizedTest
  @EnumSource
  void aListenerHearsOnlyWhileItIsSubscribed(Engine engine) {
    Simulation simulation = start(engine);
    Subscription first = record(simulation.probe("count"));
    simulation.runUntil(2 * MICROSECOND);
    first.close();
    simulation.runUntil(5 * MICROSECOND);
    record(simulation.probe("count"));
    first.close();
    simulation.runUntil(7 * MICROSECOND);

    assertThat(seen).containsExactly(1L, 2L, 6L, 7L);
  }

  @ParameterizedTest
  @EnumSource
  void aListenerMayRemoveAnotherThatIsAboutToBeCalled(Engine engine) {
    Simulation simulation = start(engine);
    Probe count = simulation.probe("count");
    List<Subscription> later = new ArrayList<>();
    count.onChange(() -> later.get(count.get() == 3 ? 0 : 1).close());
    later.add(record(count));
    later.add(() -> {});

    simulation.runUntil(5 * MICROSECOND);

    assertThat(seen).containsExactly(1L, 2L);
  }

  @ParameterizedTest
  @EnumSource
  void aRefusedListenerLeavesTheProbeUsable(Engine engine) {
    Simulation simulation = start(engine);
    Probe copy = simulation.probe("block.copy");
    Subscription meddler = simulation.probe("count").subscribe(() -> record(copy));
    assertThatThrownBy(() -> simulation.runUntil(MICROSECOND))
        .hasMessageContaining("cannot start to watch top.block.copy");
    meddler.close();

    record(copy);
    simulation.runUntil(3 * MICROSECOND);

    assertThat(seen).containsExactly(1L, 2L);
  }

  @Test
  void theMachineStopsNoMoreForASignalThatHasLostItsListener() {
    Netlist netlist = Kernel.of(start(Engine.COMPILED)).netlist();
    Net clock = netlist.nets().get(0);
    Kernel kernel =
        new Kernel(
            netlist,
            new WordLayout(netlist),
            clock,
            words -> CompiledMachine.of(netlist, clock, words),
            1 << 17);
    kernel.edges().runAt(1_000_000, 1, 0);
    Runnable removal = kernel.listen(netlist.nets().get(1), () -> {}, null);
    kernel.runUntil(MICROSECOND);
    removal.run();
    kernel.runUntil(50_000 * MICROSECOND);
    kernel.attach(
        new Witness() {
          @Override
          public void settled() {
            seen.add(kernel.now());
          }

          @Override
          public void preset() {}
        });

    kernel.runUntil(51_000 * MICROSECOND);

    assertThat(seen).containsExactly(51_000 * MICROSECOND);
  }

  @Test
  void gatesWithADelayCanBeLeftAndStopFollowing() {
    Simulation simulation = start(Engine.COMPILED);
    DelaySimulation gates = DelaySimulation.following(simulation, "block", 1000);
    Subscription subscription =
        gates.subscribe(
            (time, trace, value) -> {
              if (trace.path().equals("top.block.copy")) {
                seen.add(value.longValue());
              }
            });
    simulation.runUntil(3 * MICROSECOND);
    subscription.close();
    simulation.runUntil(5 * MICROSECOND);
    gates.stopFollowing();
    simulation.runUntil(9 * MICROSECOND);
    gates.settle();

    assertThat(seen).containsExactly(0L, 1L, 2L);
    assertThat(gates.value("block.copy")).isEqualTo(4);
  }
}
