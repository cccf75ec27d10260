package dev.comseg.bench.out.html;

import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.out.picture.Film;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.run.FailedExpectation;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import dev.comseg.netlist.Internals;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Everything that is kept of a run for its page. */
final class Recording {
  private static final int MOST_PICTURES = 4_000;

  /**
   * All that the page's scripts are told. Times are picoseconds.
   *
   * @param chains each controller, followed by the chips that lengthen its lines
   * @param meant the text that the firmware meant, if refused writes spoiled it
   * @param clock the oscillator's period at the end of the run
   */
  record Run(
      String title,
      List<String> facts,
      List<String> omissions,
      long end,
      long clock,
      List<List<String>> chains,
      PanelFilm panel,
      List<Track> bus,
      List<BusLog.Hold> holds,
      List<Track> scan,
      List<TransferList.Row> transfers,
      List<String> failures,
      List<String> meant,
      List<FindingCards.Card> findings,
      List<FindingCards.Measurement> margins,
      List<BlockDiagram.Diagram> diagrams) {}

  private final Rig rig;
  private final BusLog bus;
  private final TransferList transfers;
  private final ScanRecorder scan;
  private final Film film;

  Recording(Rig rig) {
    this.rig = rig;
    scan = new ScanRecorder(rig);
    bus = new BusLog(rig.board());
    transfers = new TransferList(rig);
    film = new Film(rig, MOST_PICTURES, scan::filmThisFrame);
    rig.transfers()
        .listen(
            transfer -> {
              if (transfer.kind() != Transfer.Kind.STATUS) {
                scan.filmFromHere();
              }
            });
    Triggers.watch(
        rig.checks(),
        () -> {
          bus.samples.keepThisMoment();
          transfers.entries.keepThisMoment();
        });
  }

  Run end(Report report) {
    Board board = rig.board();
    List<Margin> margins = report.margins();
    PanelFilm panel = PanelFilm.of(film, report.screen());
    return new Run(
        withoutFolders(report.name()),
        facts(report.screen()),
        omissions(),
        report.time(),
        board.oscillator().timeOf(1),
        board.chipset().chains(),
        panel,
        bus.tracks(),
        bus.holds(),
        scan.tracks(),
        transfers.rows(),
        report.failures().stream().map(Recording::sentence).toList(),
        meant(report),
        FindingCards.of(report.causes(), margins),
        margins.stream().map(FindingCards::measurement).toList(),
        BlockDiagram.of(Internals.netlistOf(board.design())));
  }

  private List<String> facts(Screen last) {
    Setup setup = rig.board().setup();
    return List.of(
        setup.chip().toString(),
        setup.panel() + " panel",
        setup.bus().id() + " bus",
        Units.hertz(rig.board().oscillator().hertz()) + " oscillator",
        last.frameRate() == 0 ? "no scan" : Units.hertz(last.frameRate()) + " frame rate",
        Units.count(rig.transfers().count(), "transfer"));
  }

  private static String sentence(FailedExpectation failure) {
    return withoutFolders(failure.file()) + ":" + failure.line() + ": " + failure.message();
  }

  /** A page gets passed on, and need not tell where its author keeps things. */
  private static String withoutFolders(String file) {
    return file.substring(file.lastIndexOf(File.separatorChar) + 1);
  }

  private static List<String> meant(Report report) {
    List<String> meant = report.intended().map(Screen::text).orElse(List.of());
    return meant.equals(report.screen().text()) ? List.of() : meant;
  }

  private List<String> omissions() {
    List<String> omissions = new ArrayList<>(scan.omissions());
    film.omission().ifPresent(omissions::add);
    bus.samples.omission("changes of the bus").ifPresent(omissions::add);
    transfers.entries.omission("lines of the transfer list").ifPresent(omissions::add);
    return omissions;
  }
}
