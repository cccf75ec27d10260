package dev.comseg.bench.drive.cosim;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.drive.wiring.Request;
import dev.comseg.bench.drive.wiring.Wiring;
import dev.comseg.bench.drive.yosys.HdlFiles;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.run.Connections;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.LiveOptions;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.run.WaitStates;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A driver in Verilog or VHDL on a board, from power-on. */
public final class Cosim implements Experiment {
  private static final double MOST_CLOCKS = 1e10;

  private final String name;
  private final LiveOptions options;
  private final Driver driver;
  private final Wiring wiring;
  private final Setup setup;

  /** Reads the files, and finds the clock, the reset and the display's pins. */
  public Cosim(
      List<Path> files,
      @Nullable String top,
      DriverSettings settings,
      Settings board,
      LiveOptions options) {
    this.options = options;
    name = files.get(0).toString();
    Request request = Request.of(board, options.map(), name);
    if ((double) settings.hertz() * (double) options.duration() / 1e12 > MOST_CLOCKS) {
      throw new BadInputException(
          "--for", "the run goes past the limit of 10,000,000,000 clocks; shorten it");
    }
    try {
      driver = new Driver(HdlFiles.read(files, top), settings);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(name, String.valueOf(e.getMessage()));
    }
    wiring = driver.findWiring(name, request, options.duration());
    setup = wiring.setup(board, name);
  }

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
    return WaitStates.bothWays(
        options.patient(), recorders, (patient, following) -> pass(board, patient, following));
  }

  private Report pass(Setup board, boolean patient, List<Recorder> recorders) {
    Rig rig = new Rig(board);
    if (patient) {
      rig.board().connector().watchFirst(new WaitStates(rig, /* always= */ true));
    }
    Coupling coupling = new Coupling(driver, wiring, rig);
    coupling.plugIn(rig, /* running= */ options.startDelay() == 0);
    recorders.forEach(recorder -> recorder.start(rig));
    rig.board().timeline().pass(options.startDelay());
    coupling.run(options.duration());
    coupling.finishByte();

    Connections connections = wiring.on(board).remarking(driver.describe());
    if (rig.transfers().count() == 0) {
      rig.checks().collected().report(nothingArrived());
    } else if (coupling.mayGoOn()) {
      connections =
          connections.remarking(
              "It was still at work after " + ranFor() + "; if text is missing, raise --for.");
    }
    Report report = rig.report(name, List.of());
    if (options.startDelay() == 0 && report.findings().stream().anyMatch(Cosim::isTooEarly)) {
      connections =
          connections.remarking(
              "It started with the display's supply. If an FPGA's configuration or a reset button"
                  + " holds it back, give that time with --start-delay.");
    }
    return report.wiredAs(connections);
  }

  private static boolean isTooEarly(Finding finding) {
    return finding.rule() == Rule.POWER_ON_WAIT && finding.severity() == Severity.ERROR;
  }

  private Fault nothingArrived() {
    String unset = driver.unsetInputs();
    String unassigned = driver.unassignedSignals();
    return Fault.warning(
        Rule.NO_TRANSFERS,
        "",
        "No byte from the driver reached the chip in " + ranFor(),
        "The screen says nothing about the driver."
            + (unassigned.isEmpty() ? "" : " Nothing in it assigns " + unassigned + "."),
        "If it waits longer than that, raise --for."
            + (unset.isEmpty()
                ? ""
                : " If it waits for an input (" + unset + "), set that with --input.")
            + " --vcd shows the state that it is in.");
  }

  private String ranFor() {
    return Units.span(options.duration());
  }
}
