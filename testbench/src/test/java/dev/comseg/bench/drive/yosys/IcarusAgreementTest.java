package dev.comseg.bench.drive.yosys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.drive.yosys.RandomVerilog.Signal;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An imported design gives every output that Icarus gives for its source. */
class IcarusAgreementTest {
  private static final int STEPS = 120;

  @TempDir Path folder;

  /** {@code -Dseeds=200} makes a sweep of it. */
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void fromSource(long seed) throws IOException {
    RandomVerilog module = write(seed, 70);

    compare(module, seed, List.of(HdlFiles.read(List.of(folder.resolve("dut.v")), null)));
  }

  /** Yosys's optimisations make the enables, synchronous resets, clocked reads and gates. */
  @Test
  void fromJsonAtEachStageOfSynthesis() throws IOException {
    RandomVerilog module = write(100, 5);
    Outside.run(
            folder,
            "yosys",
            "-q",
            "-p",
            "read_verilog dut.v; proc; tribuf; opt -keepdc; memory -nomap; opt -keepdc;"
                + " write_json words.json; memory_map; simplemap; write_json gates.json")
        .succeeded();

    compare(
        module,
        100,
        List.of(
            HdlFiles.read(List.of(folder.resolve("words.json")), null),
            HdlFiles.read(List.of(folder.resolve("gates.json")), null)));
  }

  private RandomVerilog write(long seed, int widest) throws IOException {
    Outside.needs("yosys", "iverilog", "vvp");
    RandomVerilog module = new RandomVerilog(seed, widest);
    Files.writeString(folder.resolve("dut.v"), module.text());
    return module;
  }

  private void compare(RandomVerilog module, long seed, List<Design> designs) throws IOException {
    List<Map<Signal, BigInteger>> steps = stimulus(module, new Random(seed));
    List<String> expected = icarus(module, steps);
    for (Design design : designs) {
      Simulation simulation = Simulation.of(design, Engine.COMPILED, "clk");
      Map<String, Probe> probes = new HashMap<>();
      simulation
          .probes()
          .forEach(probe -> probes.put(probe.path().substring("dut.".length()), probe));
      simulation.probe(HdlFiles.POWER).set(1);
      Iterator<String> lines = expected.iterator();
      for (int step = 0; step < steps.size(); step++) {
        steps.get(step).forEach((input, value) -> simulation.probe(input.name()).set(value));
        for (Signal output : module.outputs) {
          assertThat(levelsOf(output, simulation, probes.containsKey(output.name())))
              .as("%s at step %d of%n%s", output.name(), step, module.text())
              .isEqualTo(lines.next());
        }
      }
    }
  }

  private static String levelsOf(Signal output, Simulation simulation, boolean plain) {
    BigInteger value = simulation.probe(output.name() + (plain ? "" : "_out")).value();
    StringBuilder levels = new StringBuilder();
    for (int bit = output.width() - 1; bit >= 0; bit--) {
      boolean driven = plain || simulation.probe(output.name() + "_oe").value().testBit(bit);
      levels.append(!driven ? 'z' : value.testBit(bit) ? '1' : '0');
    }
    return levels.toString();
  }

  /** Each step moves the data, or one clock or reset, so that Verilog has no race. */
  private static List<Map<Signal, BigInteger>> stimulus(RandomVerilog module, Random random) {
    List<Map<Signal, BigInteger>> steps = new ArrayList<>();
    boolean[] levels = new boolean[4];
    while (steps.size() < STEPS) {
      Map<Signal, BigInteger> data = new LinkedHashMap<>();
      for (Signal input : module.inputs.subList(levels.length, module.inputs.size())) {
        int bits = random.nextInt(4) == 0 ? Math.min(2, input.width()) : input.width();
        data.put(input, new BigInteger(bits, random));
      }
      steps.add(data);
      int control = random.nextInt(3) > 0 ? 0 : random.nextInt(levels.length);
      // Never rst and set together: Yosys 0.23 lets the wrong one win.
      control = (control == 1 || control == 2) && levels[3 - control] ? 3 - control : control;
      levels[control] ^= true;
      steps.add(
          Map.of(module.inputs.get(control), levels[control] ? BigInteger.ONE : BigInteger.ZERO));
    }
    return steps;
  }

  private List<String> icarus(RandomVerilog module, List<Map<Signal, BigInteger>> steps)
      throws IOException {
    StringBuilder bench = new StringBuilder("module bench;\n");
    module.inputs.forEach(
        in -> bench.append("reg [%d:0] %s = 0;\n".formatted(in.width() - 1, in.name())));
    bench.append(
        module.inputs.stream()
            .map(in -> "." + in.name() + "(" + in.name() + ")")
            .collect(Collectors.joining(", ", "dut dut(", ");\ntask show; begin #1;\n")));
    module.outputs.forEach(out -> bench.append("$display(\"%b\", dut." + out.name() + ");\n"));
    bench.append("end endtask\ninitial begin #1;\n");
    for (Map<Signal, BigInteger> step : steps) {
      step.forEach(
          (in, value) -> bench.append("%s = %d'd%d; ".formatted(in.name(), in.width(), value)));
      bench.append("show;\n");
    }
    Files.writeString(folder.resolve("bench.v"), bench + "end endmodule\n");
    Outside.run(folder, "iverilog", "-o", "run.vvp", "bench.v", "dut.v").succeeded();
    return Outside.run(folder, "vvp", "-n", "run.vvp").succeeded().lines().toList();
  }
}
