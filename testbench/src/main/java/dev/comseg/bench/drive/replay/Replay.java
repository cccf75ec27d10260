package dev.comseg.bench.drive.replay;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.check.WireCheck;
import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.drive.wiring.CaptureWiring;
import dev.comseg.bench.drive.wiring.LineMap;
import dev.comseg.bench.drive.wiring.Request;
import dev.comseg.bench.drive.wiring.Wiring;
import dev.comseg.bench.drive.wiring.WiringFinder;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.run.Connections;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.FailedExpectation;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.run.Stamp;
import dev.comseg.bench.run.WaitStates;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.read.Capture;
import dev.comseg.waves.read.CaptureReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A capture on a board. If the chip refuses writes it is played twice: as recorded, which is what
 * the timing checks judge, and patiently, which shows what the firmware meant.
 */
public final class Replay implements Experiment {
  private static final Pattern PANEL_LINE = Pattern.compile("(?i)(lcd_?)?(COM|SEG) ?_?\\d*");

  private final String name;
  private final Capture capture;
  private final ReplayOptions options;
  private final boolean fromPowerOn;
  private final Setup setup;
  private final Wiring wiring;
  private final LineMap lines;
  private final Connections connections;

  public Replay(Path file, Settings given, ReplayOptions options) {
    this.options = options;
    name = file.toString();
    capture = CaptureReader.open(file, options.reading().samplePeriod());
    Script before = options.before();
    if (before != null && options.fromPowerOn()) {
      throw new BadInputException(
          "--before and --from-power-on both say how the capture starts; give one of them");
    }
    Map<String, String> stamp = Stamp.read(capture.comment());
    fromPowerOn = options.fromPowerOn() || (before == null && stamp.containsKey("from-power-on"));
    Settings settings =
        Stamp.settings(stamp, name)
            .overriddenBy(before == null ? new Settings() : before.settings())
            .overriddenBy(given);

    Request request = Request.of(settings, options.reading().map(), name);
    // In a file of our own the names are right, however odd the traffic.
    boolean asStamped = !stamp.isEmpty() && !given.has("bus") && request.map().isEmpty();
    wiring =
        asStamped
            ? WiringFinder.find(
                name, CaptureWiring.offered(capture, request), request, (channels, sink) -> {})
            : CaptureWiring.find(name, capture, request);
    setup = wiring.setup(settings, name);
    lines = new LineMap(wiring);
    connections = stamp.isEmpty() ? withPanelLines(wiring.on(setup)) : wiring.on(setup);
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
    Report report =
        WaitStates.bothWays(
            options.patient(),
            recorders,
            (patient, following) -> pass(board, patient, /* acknowledgeAll= */ false, following));
    if (wiring.misfitOn(board).isEmpty()
        && report.findings().stream().noneMatch(found -> found.rule() == Rule.NO_ACKNOWLEDGE)) {
      return report;
    }
    // Most masters give up at an unanswered address, but some send their bytes regardless.
    Setup fitting =
        wiring.adapterPins().map(pins -> board.withAdapterPins(pins.toString())).orElse(board);
    Screen meant =
        pass(fitting, /* patient= */ true, /* acknowledgeAll= */ true, List.of()).screen();
    return meant.text().equals(report.screen().text()) ? report : report.repairedTo(meant);
  }

  private Report pass(Setup on, boolean patient, boolean acknowledgeAll, List<Recorder> recorders) {
    Rig rig = new Rig(on);
    Board board = rig.board();
    Script before = options.before();
    if (!fromPowerOn) {
      board.waitWhileBusy();
    }
    List<FailedExpectation> failures = before == null ? List.of() : before.playOn(rig);
    if (before != null) {
      board.waitWhileBusy();
    }
    board.connector().watchFirst(new WaitStates(rig, patient));
    Player player =
        new Player(
            rig,
            lines,
            firstTime -> {
              // Nothing is known of the time before the first sample, so it need not be run.
              board.timeline().startCountingAt(fromPowerOn ? 0 : firstTime);
              rig.transfers().forget();
              rig.checks().beginCapture(capture.samplePeriod(), fromPowerOn, lines.hasAnswers());
              recorders.forEach(recorder -> recorder.start(rig));
              WireCheck wires =
                  rig.checks().watchWires(/* mayBeLate= */ before == null && !fromPowerOn);
              wiring.misfitOn(on).ifPresent(wires::blame);
              return wires;
            });
    if (acknowledgeAll) {
      player.acknowledgeAll();
    }
    try {
      board
          .timeline()
          .runUntilRecorded(capture.play(lines.channels(), player, options.reading().progress()));
    } catch (Timeline.TooLong e) {
      throw new BadInputException(name, String.valueOf(e.getMessage()));
    }
    rig.checks().endCapture();
    if (rig.transfers().count() == 0) {
      nothingArrived(rig);
    }
    return rig.report(name, failures).wiredAs(connections);
  }

  private Connections withPanelLines(Connections wiring) {
    for (Capture.Channel channel : capture.channels()) {
      if (PANEL_LINE.matcher(channel.name()).matches()) {
        return wiring.remarking(
            "COM and SEG channels, such as "
                + BadInputException.quote(channel.label())
                + ", are ignored: the screen is the model's, not the recorded panel's.");
      }
    }
    return wiring;
  }

  private void nothingArrived(Rig rig) {
    boolean i2c = Adapters.isI2c(setup.bus());
    rig.checks()
        .collected()
        .report(
            Fault.warning(
                Rule.NO_TRANSFERS,
                "",
                "No byte in the capture reached the chip on the " + setup.bus().id() + " bus",
                "The screen says nothing about the firmware.",
                i2c
                    ? "The address is taken to be "
                        + Units.hex(setup.i2cAddress())
                        + "; give another with --i2c-address."
                    : "Check the channels with `comseg inspect`, and the level of CSB."));
  }
}
