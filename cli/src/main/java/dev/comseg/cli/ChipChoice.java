package dev.comseg.cli;

import dev.comseg.bench.Setup;
import dev.comseg.bench.hdl.PlacedChip;
import dev.comseg.bench.rig.Settings;
import dev.comseg.bench.script.Script;
import dev.comseg.bench.text.Names;
import dev.comseg.chips.ChipDesign;
import dev.comseg.waves.io.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One chip of a board. Here --chip may also name the RW1060, which an RW1067 drives. */
final class ChipChoice {
  private static final List<String> OF_A_RUN =
      List.of("bus", "panel", "fosc", "vdd", "v16", "analog", "external-clock", "shl", "set");

  @Mixin BoardOptions board = new BoardOptions();

  @Option(
      names = "--instance",
      paramLabel = "NAME",
      description =
          "Which chip of the script's board: master, slave, second, extension1 and so on.")
  @Nullable String instance;

  /** Returns the chip on a board that the options describe, or else on the least that has it. */
  PlacedChip onSmallestBoard() {
    if (board.chip == null) {
      throw new BadInputException(
          "the chip is not named; give --chip rs0012, ws0010, rw1067 or rw1060");
    }
    Settings smallest = new Settings();
    if (isRw1060()) {
      smallest.add("bus", "spi4", "--chip").add("panel", "20x2", "--chip");
    }
    return on(smallest.overriddenBy(settings()).toSetup("--chip"));
  }

  PlacedChip onBoardOf(Script script) {
    return on(script.with(settings()).setup());
  }

  /** Refuses the options that would have no effect, because nothing is run. */
  void requireNoRun(String remedy) {
    Settings given = board.settings();
    String idle =
        instance != null ? "instance" : OF_A_RUN.stream().filter(given::has).findFirst().orElse("");
    if (!idle.isEmpty()) {
      throw new BadInputException(
          "--" + idle, "is about a board, and the chip alone is the same on any; " + remedy);
    }
  }

  Settings settings() {
    Settings settings = board.settings();
    if (isRw1060()) {
      settings.add("chip", ChipDesign.RW1067.id(), "--chip");
    }
    return settings;
  }

  private PlacedChip on(Setup setup) {
    List<PlacedChip> chips =
        PlacedChip.allOn(setup).stream()
            .filter(chip -> !isRw1060() || chip.type() == ChipDesign.RW1060)
            .toList();
    if (chips.isEmpty()) {
      throw new BadInputException(
          "--chip",
          "a "
              + setup.panel()
              + " panel has no RW1060; use a wider one, as in --panel 20x2 --bus spi4");
    }
    return instance == null
        ? chips.get(0)
        : Values.of(
            "--instance", instance, name -> Names.find("instance", name, chips, PlacedChip::name));
  }

  private boolean isRw1060() {
    return ChipDesign.RW1060.id().equalsIgnoreCase(board.chip);
  }
}
