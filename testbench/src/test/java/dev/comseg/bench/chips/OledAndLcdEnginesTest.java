package dev.comseg.bench.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OledAndLcdEnginesTest {
  @ParameterizedTest
  @CsvSource({
    "RS0012, I2C, 16x2",
    "RS0012, M6800_8, 40x2",
    "WS0010, SPI, 16x2",
    "WS0010, I8080_4, 16x2",
    "WS0010, M6800_8, 40x2",
    "RW1067, M6800_4, 20x4",
    "RW1067, SPI3, 16x2",
    "HD44780, M6800_4, 20x4"
  })
  void theCompilerAndTheInterpreterAgreeOnEverySignal(Chip chip, Bus bus, String panel) {
    Setup setup = Setup.of(chip).withBus(bus).withPanel(panel);
    Bench compiled = Bench.of(setup.withEngine(Engine.COMPILED));
    Bench interpreted = Bench.of(setup.withEngine(Engine.INTERPRETED));
    List<String> signals =
        new Rig(setup).board().simulation().probes().stream().map(Probe::path).toList();

    for (FirmwareStep step : RandomFirmware.of(setup, bus.id().hashCode(), 120)) {
      assertThat(step.runOn(compiled)).as("%s", step).isEqualTo(step.runOn(interpreted));
      assertThat(compiled.now()).isEqualTo(interpreted.now());
      assertThat(signals)
          .as("signals that differ after %s", step)
          .filteredOn(path -> !compiled.probe(path).value().equals(interpreted.probe(path).value()))
          .isEmpty();
    }
    assertThat(compiled.screen().dots()).isEqualTo(interpreted.screen().dots());
  }
}
