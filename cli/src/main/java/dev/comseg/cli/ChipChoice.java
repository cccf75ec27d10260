package dev.comseg.cli;

import dev.comseg.bench.Setup;
import dev.comseg.bench.chip.Profiles;
import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.out.hdl.PlacedChip;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.text.Names;
import dev.comseg.chips.ChipDesign;
import dev.comseg.waves.io.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One chip of a board. Here --chip may also name an extension driver, such as the RW1060. */
final class ChipChoice {
  private static final List<String> OF_A_RUN =
      List.of("bus", "panel", "fosc", "vdd", "v16", "analog", "external-clock", "shl", "set");

  /** A board on which every LCD controller needs an extension driver. */
  private static final String WIDE_PANEL = "20x2";

  private static final String WIDE_BUS = "6800-4";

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
          "the chip is not named; give --chip "
              + Names.either(Arrays.stream(ChipDesign.values()).map(ChipDesign::id).toList())
              + Profiles.ADVICE);
    }
    Settings smallest = new Settings();
    if (controllerOfDriver().isPresent()) {
      smallest.add("bus", WIDE_BUS, "--chip").add("panel", WIDE_PANEL, "--chip");
    }
    return on(smallest.overriddenBy(settings()).toSetup("--chip"));
  }

  /** Returns the board that the options describe, for what is made of all its chips. */
  Setup wholeBoard() {
    if (instance != null) {
      throw new BadInputException(
          "--instance", "chooses one chip, and a model has all of a board's; leave it out");
    }
    if (controllerOfDriver().isPresent()) {
      throw new BadInputException(
          "--chip",
          "an extension driver has no bus of its own; name its controller, "
              + controllerOfDriver().get().controller().id()
              + ", with a panel wide enough to need it");
    }
    return board.settings().toSetup("--chip");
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
    controllerOfDriver().ifPresent(chip -> settings.add("chip", chip.name(), "--chip"));
    return settings;
  }

  private PlacedChip on(Setup setup) {
    List<PlacedChip> chips =
        PlacedChip.allOn(setup).stream()
            .filter(chip -> controllerOfDriver().isEmpty() || chip.isDriver())
            .toList();
    if (chips.isEmpty()) {
      throw new BadInputException(
          "--chip",
          "a "
              + setup.panel()
              + " panel has no "
              + String.valueOf(board.chip).toUpperCase(Locale.ROOT)
              + "; use a wider one, as in --panel "
              + WIDE_PANEL
              + " --bus "
              + WIDE_BUS);
    }
    return instance == null
        ? chips.get(0)
        : Values.of(
            "--instance", instance, name -> Names.find("instance", name, chips, PlacedChip::name));
  }

  /** If --chip names an extension driver, returns the first controller that uses it. */
  private Optional<Datasheet> controllerOfDriver() {
    return Profiles.ALL.stream()
        .map(Profile::datasheet)
        .filter(
            chip ->
                chip.follower().id().equalsIgnoreCase(board.chip)
                    && !chip.name().equalsIgnoreCase(board.chip))
        .findFirst();
  }
}
