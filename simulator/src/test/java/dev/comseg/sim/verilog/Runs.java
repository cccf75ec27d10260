package dev.comseg.sim.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.netlist.Internals;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.Outside;
import dev.comseg.verilog.VerilogDesign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What the tests of the testbench share. */
final class Runs {
  private Runs() {}

  /** Records a stimulus on the whole of a design. */
  static void record(Simulation simulation, Design design, Path folder, Runnable stimulus)
      throws IOException {
    TestbenchRecorder recorder = TestbenchRecorder.start(simulation, design.name(), design, folder);
    stimulus.run();
    recorder.close();
  }

  /** Puts the structural Verilog in the place of the RTL that a recording came with. */
  static void swapInGates(Design design, Path folder) throws IOException {
    for (Map.Entry<String, String> file :
        VerilogDesign.ofGates(Internals.netlistOf(design)).files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  static void assertPasses(Outside.Result result) {
    assertThat(result.succeeded()).startsWith("PASS");
  }

  static void assertFails(Outside.Result result, String message) {
    assertThat(result.output()).contains(message).doesNotContain("PASS");
    assertThat(result.status()).isNotZero();
  }

  static void alter(Path file, String right, String wrong) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(right);
    Files.writeString(file, text.replace(right, wrong));
  }
}
