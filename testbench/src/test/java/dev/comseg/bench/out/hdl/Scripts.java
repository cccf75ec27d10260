package dev.comseg.bench.out.hdl;

import dev.comseg.bench.Setup;
import dev.comseg.bench.chips.FirmwareStep;
import dev.comseg.bench.chips.RandomFirmware;
import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Settings;
import dev.comseg.testing.Outside;
import dev.comseg.waves.io.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the simulators are compared on. */
final class Scripts {
  /** A fast bus would be done before the chip had scanned one line of what it was sent. */
  private static final String PAUSE = "\nwait 1ms\n";

  private static final int STEPS_BETWEEN_PAUSES = 10;

  private Scripts() {}

  /** Returns every script in examples/ and the folders below it. */
  static List<Experiment> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Outside.projectRoot().resolve("examples"))) {
      return files
          .filter(file -> file.toString().endsWith(".bench"))
          .sorted()
          .map(file -> Script.read(TextInput.open(file)).with(new Settings()))
          .toList();
    }
  }

  /** Returns seeded random firmware, after some lines of one's own. */
  static Experiment firmware(Setup setup, String first, int steps) {
    String board =
        "chip %s; bus %s; panel %s".formatted(setup.chip().id(), setup.bus().id(), setup.panel());
    StringBuilder firmware = new StringBuilder();
    int count = 0;
    for (FirmwareStep step : RandomFirmware.of(setup, board.hashCode(), steps)) {
      firmware.append(statement(step)).append(++count % STEPS_BETWEEN_PAUSES == 0 ? PAUSE : "\n");
    }
    return Script.read(TextInput.of(String.join("\n", board, first, firmware), board))
        .with(new Settings());
  }

  private static String statement(FirmwareStep step) {
    return switch (step.kind()) {
      case COMMAND -> step.toString().replace("command", "cmd");
      case DATA, STATUS, RESET -> step.toString();
      case NIBBLE -> "nibble %X".formatted(step.values().get(0));
      case READ -> "read " + step.values().get(0);
      case WAIT -> "wait " + step.values().get(0) + "us";
    };
  }
}
