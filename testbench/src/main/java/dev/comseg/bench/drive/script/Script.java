package dev.comseg.bench.drive.script;

import dev.comseg.bench.Setup;
import dev.comseg.bench.chip.Profiles;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.FailedExpectation;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.run.Settings;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.TextInput;
import java.util.List;

/** A .bench script: the board that it asks for, and its statements. */
public final class Script {
  private final String name;
  private final Settings settings;
  private final List<Step> steps;

  private Script(String name, Settings settings, List<Step> steps) {
    this.name = name;
    this.settings = settings;
    this.steps = steps;
  }

  /** Reads the input to its end, and closes it. */
  public static Script read(TextInput input) {
    try (input) {
      Parser parser = new Parser(input);
      List<Step> steps = parser.parse();
      return new Script(input.name(), parser.settings(), steps);
    }
  }

  public Settings settings() {
    return settings;
  }

  /** Runs the statements from the rig's present state. */
  public List<FailedExpectation> playOn(Rig rig) {
    Session session = new Session(rig, name);
    Step.runAll(steps, session);
    return session.failures();
  }

  /** Returns the script as a run from power-on, with options that override its own settings. */
  public Experiment with(Settings options) {
    Settings all = settings.overriddenBy(options);
    if (!all.has("chip")) {
      throw new BadInputException(
          name,
          1,
          "the chip is not named; begin with a line such as `chip hd44780`, or give --chip"
              + Profiles.ADVICE);
    }
    // With the bus known, a panel that does not suit it is refused at its own line.
    Setup setup = new Settings().add("bus", "6800-8", name).overriddenBy(all).toSetup(name);
    return new Experiment() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Setup setup() {
        return setup;
      }

      @Override
      public Report run(Setup board, List<Recorder> recorders) {
        Rig rig = new Rig(board);
        recorders.forEach(recorder -> recorder.start(rig));
        return rig.report(name, playOn(rig));
      }
    };
  }
}
