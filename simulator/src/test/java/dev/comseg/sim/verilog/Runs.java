package dev.comseg.sim.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.rtl.Design;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
