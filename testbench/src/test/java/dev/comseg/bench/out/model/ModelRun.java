package dev.comseg.bench.out.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Setup;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a board's model printed beside a testbench. */
record ModelRun(String output) {
  private static final Pattern BREACH =
      Pattern.compile("(?m)lcd: error  (\\S+)  at (\\d+)\\.(\\d{6}) ms: (.*)$");

  record Breach(String rule, long nanoseconds, String message) {}

  /** Writes the model to {@code model.v}. */
  static TimedModel export(Setup setup, Path folder) {
    TimedModel model = new TimedModel(setup);
    write(folder.resolve("model.v"), model.text());
    return model;
  }

  /**
   * Runs files under Icarus, in this order. They must compile without a warning about the model.
   */
  static ModelRun icarus(Path folder, String... files) {
    Outside.needs("iverilog", "vvp");
    String compile = "iverilog -g2005 -Wall -Wno-timescale -o run.vvp " + String.join(" ", files);
    assertThat(Outside.run(folder, compile.split(" ")).succeeded()).doesNotContain("model.v");
    return new ModelRun(Outside.run(folder, "vvp", "-n", "run.vvp").succeeded());
  }

  /** Runs statements in nanoseconds, against an instance {@code lcd} on nets that are declared. */
  static ModelRun of(Setup setup, Path folder, int poweredMs, String nets, String statements) {
    String instance = export(setup, folder).instance().replace("MS(0)", "MS(" + poweredMs + ")");
    write(
        folder.resolve("bench.v"),
        """
        `timescale 1ns / 1ps
        module bench;
        %s
          %s
          initial begin
        %s
            $display("errors %%0d", lcd.errors);
            $finish;
          end
        endmodule
        """
            .formatted(nets, instance, statements));
    return icarus(folder, "model.v", "bench.v");
  }

  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Breach> breaches() {
    return BREACH.matcher(output).results().map(ModelRun::breach).toList();
  }

  List<String> messages() {
    return breaches().stream().map(Breach::message).toList();
  }

  List<String> rows() {
    return lines("row \\d  \"(.*)\"");
  }

  List<String> dots() {
    return lines("([#.][#. ]+)").stream().map(row -> row.replace(" ", "")).toList();
  }

  /** Returns the group of each whole line that fits a pattern. */
  List<String> lines(String pattern) {
    return Pattern.compile("(?m)^" + pattern + "$")
        .matcher(output)
        .results()
        .map(line -> line.group(1))
        .toList();
  }

  private static Breach breach(MatchResult line) {
    return new Breach(line.group(1), Long.parseLong(line.group(2) + line.group(3)), line.group(4));
  }
}
