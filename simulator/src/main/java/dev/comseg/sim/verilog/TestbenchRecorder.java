package dev.comseg.sim.verilog;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Verilog;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import dev.comseg.sim.kernel.Kernel;
import dev.comseg.sim.kernel.Witness;
import dev.comseg.verilog.VerilogDesign;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Records the ports of one chip in a simulation, and writes a Verilog testbench that plays the
 * inputs into the exported chip and compares every output after every change.
 *
 * <pre>{@code
 * TestbenchRecorder recorder = TestbenchRecorder.start(simulation, "board.master", chip, folder);
 * ... any stimulus ...
 * recorder.close();
 * }</pre>
 */
public final class TestbenchRecorder implements Closeable {
  private final Simulation simulation;
  private final Path folder;
  private final TestbenchText testbench;
  private final Bundle inputs;
  private final Bundle outputs;
  private final InputLogic inputLogic;
  private final VectorFile vectors;
  private final List<Runnable> removals = new ArrayList<>();
  private BigInteger firstInputs = BigInteger.ZERO;
  private BigInteger firstOutputs = BigInteger.ZERO;
  private boolean closed;

  private TestbenchRecorder(Simulation simulation, String scope, Design design, Path folder)
      throws IOException {
    this.simulation = simulation;
    this.folder = folder;
    Netlist netlist = Internals.netlistOf(design);
    Instance instance = new Instance(simulation, scope, netlist);
    testbench = new TestbenchText(new VerilogDesign(netlist), design.name());
    if (testbench.outputs.isEmpty()) {
      throw new IllegalArgumentException(design.name() + " has no output to compare");
    }
    inputs = new Bundle(instance.probesOf(testbench.inputs));
    outputs = new Bundle(instance.probesOf(testbench.outputs));
    inputLogic = new InputLogic(simulation, instance.netsOf(testbench.inputs));
    instance.requirePowerOnState();
    Kernel kernel = Kernel.of(simulation);
    List<Net> sampled = new ArrayList<>(inputLogic.sampled());
    sampled.addAll(instance.netsOf(testbench.inputs));
    sampled.addAll(instance.netsOf(testbench.outputs));
    sampled.forEach(kernel::requireListenable);
    Verilog.write(design, folder);
    vectors = new VectorFile(folder.resolve(testbench.vectorFile()));
    // The engine runs on past any change to which nobody listens.
    sampled.forEach(net -> removals.add(kernel.listen(net, () -> {}, null)));
    removals.add(kernel.attach(new Listening()));
    takeFirstLevels();
  }

  /**
   * Writes the design's Verilog into a folder, and starts to record.
   *
   * <p>A {@link Probe#preset} sets the levels at power-on until a port has changed. After that it
   * is recorded like any other change, and so may be a clock edge in the Verilog alone.
   *
   * @param scope the dotted path of a scope that the design's own description filled, from the name
   *     of the simulated design down. Nothing in it may have been clocked yet
   */
  public static TestbenchRecorder start(
      Simulation simulation, String scope, Design design, Path folder) throws IOException {
    return new TestbenchRecorder(simulation, scope, design, folder);
  }

  /** Returns the name of the testbench's module. Its files end in .v and .vectors. */
  public String module() {
    return testbench.module;
  }

  /** Returns how often the ports have changed so far. */
  public long steps() {
    return vectors.steps();
  }

  /** Ends the recording at the present time, and writes the testbench. */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      removals.forEach(Runnable::run);
      vectors.close();
      Files.writeString(
          folder.resolve(module() + ".v"),
          testbench.print(firstInputs, firstOutputs, steps(), simulation.now()));
    }
  }

  private void takeFirstLevels() {
    sample();
    firstInputs = inputs.value();
    firstOutputs = outputs.value();
  }

  private VectorFile.Step sample() {
    BigInteger flips = inputs.sample();
    BigInteger answers = inputLogic.beforeRegistersMoved(inputs.value()).xor(inputs.value());
    return new VectorFile.Step(flips.xor(answers), answers, outputs.sample());
  }

  private final class Listening implements Witness {
    @Override
    public void settled() {
      VectorFile.Step step = sample();
      try {
        if (!step.isEmpty()) {
          vectors.add(simulation.now(), step);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void preset() {
      if (steps() == 0) {
        takeFirstLevels();
      }
    }
  }
}
