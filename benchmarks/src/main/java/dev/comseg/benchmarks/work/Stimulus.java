package dev.comseg.benchmarks.work;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;

/**
 * A workload as the netlist sees it: the levels of its {@code host} input between clock edges.
 *
 * @param idle the levels at power-on
 */
public record Stimulus(int idle, List<Step> preparation, List<Step> round) {
  /** A wait, in picoseconds and in oscillator edges, and the levels that follow it. */
  public record Step(long time, long edges, int levels) {}

  public static Stimulus of(Workload workload) {
    Rig rig = new Rig(workload.setup());
    int idle = rig.board().connector().levels();
    Recorder recorder = new Recorder(rig.board());
    rig.board().connector().watch(recorder);
    Host host = new Host(rig);
    workload.prepare(rig, host);
    List<Step> preparation = recorder.take();
    workload.round(rig, host);
    return new Stimulus(idle, preparation, recorder.take());
  }

  /** Returns the text that the Verilog simulators read: every number in it is decimal. */
  public String text() {
    StringBuilder text = new StringBuilder().append(idle).append('\n');
    for (List<Step> steps : List.of(preparation, round)) {
      text.append(steps.size()).append('\n');
      steps.forEach(step -> text.append(step.edges + " " + step.levels + "\n"));
    }
    return text.toString();
  }

  private static final class Recorder extends Connector.Watcher {
    private final Simulation simulation;
    private final Connector connector;
    private final Probe clock;
    private final List<Step> steps = new ArrayList<>();
    private long time;
    private long edges;

    Recorder(Board board) {
      simulation = board.simulation();
      connector = board.connector();
      clock = simulation.probe("osc");
    }

    @Override
    public void after(int levels, int changed) {
      long edgesByNow = 2 * simulation.oscillator().cycles() - clock.get();
      steps.add(new Step(simulation.now() - time, edgesByNow - edges, levels));
      time = simulation.now();
      edges = edgesByNow;
    }

    List<Step> take() {
      after(connector.levels(), 0);
      List<Step> taken = List.copyOf(steps);
      steps.clear();
      return taken;
    }
  }
}
