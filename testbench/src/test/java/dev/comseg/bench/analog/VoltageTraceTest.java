package dev.comseg.bench.analog;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.analog.Boards.ANALOG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VoltageTraceTest {
  @Test
  void v16RisesFromADiodeBelowVddToItsTarget(@TempDir Path dir) throws IOException {
    Map<String, List<Double>> reals = traced(dir, ANALOG);

    assertThat(reals).containsOnlyKeys("v16");
    List<Double> v16 = reals.getOrDefault("v16", List.of());
    assertThat(v16.get(0)).isCloseTo(5 - 0.35, within(0.001));
    assertThat(v16.get(v16.size() - 1)).isCloseTo(12.2, withinPercentage(1));
    assertThat(v16).hasSizeLessThan(10_000);
    assertThat(Files.readString(dir.resolve("run.gtkw"))).contains("@90020\nboard.v16\n");
  }

  @Test
  void theRw1067sPinsTakeTheLevelsOfTheBiasLadder(@TempDir Path dir) throws IOException {
    Setup setup = Setup.of(RW1067).withAnalog().withBus(Bus.SPI4).withPanel("20x2");

    Map<String, List<Double>> reals = traced(dir, setup, "volts.com1", "master.volts.seg1");

    assertThat(reals).containsOnlyKeys("vout", "v0", "v1", "v2", "v3", "v4", "com1", "seg1");
    double v0 = 5 / 2.0 * (1 + 300 / 200.0);
    assertThat(lastLevels(reals, "v0", v0)).containsOnly(1.0);
    assertThat(lastLevels(reals, "v3", v0)).containsOnly(0.299);
    assertThat(lastLevels(reals, "com1", v0)).containsOnly(1.0, 0.851, 0.149, 0.0);
    assertThat(lastLevels(reals, "seg1", v0)).containsOnly(1.0, 0.701, 0.299, 0.0);
  }

  @Test
  void anOledsPinsLieBetweenGroundAndV16(@TempDir Path dir) throws IOException {
    Map<String, List<Double>> reals = traced(dir, ANALOG.withV16(11), "volts.com2", "volts.seg1");

    assertThat(lastLevels(reals, "com2", 1)).containsOnly(0.0, 11.0);
    assertThat(lastLevels(reals, "seg1", 1)).containsOnly(0.0, 5.5);
  }

  @Test
  void askingForAVoltageWithoutAnalogNamesTheRemedy(@TempDir Path dir) {
    assertThatThrownBy(() -> traced(dir, Setup.of(RS0012), "v16")).hasMessageContaining("--analog");
  }

  /** Returns the last few values of a real, as shares of a voltage, to three places. */
  private static List<Double> lastLevels(Map<String, List<Double>> reals, String name, double of) {
    List<Double> values = reals.getOrDefault(name, List.of());
    return values.subList(values.size() - 8, values.size()).stream()
        .map(volts -> Math.rint(1000 * volts / of) / 1000)
        .toList();
  }

  private static Map<String, List<Double>> traced(Path dir, Setup setup, String... globs)
      throws IOException {
    Path vcd = dir.resolve("run.vcd");
    try (Bench bench = Bench.of(setup).trace(vcd, globs)) {
      bench.initialised().text("Hello").pass(Time.ms(80));
    }
    Map<String, List<Double>> byName = new HashMap<>();
    Map<String, List<Double>> byCode = new HashMap<>();
    for (String line : Files.readAllLines(vcd)) {
      String[] words = line.strip().split(" ", -1);
      if (line.contains("$var real")) {
        byName.put(words[4], byCode.computeIfAbsent(words[3], unused -> new ArrayList<>()));
      } else if (line.startsWith("r")) {
        byCode.getOrDefault(words[1], List.of()).add(Double.valueOf(words[0].substring(1)));
      }
    }
    return byName;
  }
}
