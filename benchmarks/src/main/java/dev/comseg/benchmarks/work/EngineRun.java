package dev.comseg.benchmarks.work;

import dev.comseg.bench.board.Board;
import dev.comseg.benchmarks.work.Stimulus.Step;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;

/** A workload as a Verilog simulator gets it: recorded levels, played into the bare netlist. */
public final class EngineRun implements Run {
  private final Simulation simulation;
  private final Probe host;
  private final PinChecksum checksum;
  private final Step[] round;

  public EngineRun(Workload workload) {
    Stimulus stimulus = Stimulus.of(workload);
    simulation = Simulation.of(new Board(workload.setup()).design(), Engine.COMPILED, "osc");
    simulation.everyCycle();
    simulation.oscillator().runAt(workload.setup().fosc());
    host = simulation.probe("host");
    host.preset(stimulus.idle());
    checksum = new PinChecksum(workload.setup(), simulation);
    round = stimulus.round().toArray(Step[]::new);
    play(stimulus.preparation().toArray(Step[]::new));
  }

  @Override
  public void round() {
    play(round);
  }

  @Override
  public long checksum() {
    return checksum.value();
  }

  private void play(Step[] steps) {
    for (Step step : steps) {
      simulation.runUntil(simulation.now() + step.time());
      host.set(step.levels());
    }
  }
}
