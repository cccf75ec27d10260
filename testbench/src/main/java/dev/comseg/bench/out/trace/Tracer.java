package dev.comseg.bench.out.trace;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.analog.Voltage;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Pads;
import dev.comseg.bench.board.Rail;
import dev.comseg.bench.board.Subscriptions;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.out.trace.BusPins.BusPin;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.run.DriverPins;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.run.Stamp;
import dev.comseg.bench.text.Units;
import dev.comseg.sim.Probe;
import dev.comseg.waves.write.VcdWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Streams a run into a VCD: the bus, the chosen signals, and the transfers and findings as text.
 */
public final class Tracer {

  private final Rig rig;
  private final Board board;
  private final Timeline timeline;
  private final TraceRequest request;
  private final VcdWriter vcd;
  private final List<BusPin> busPins;
  private final int[] busIds;
  private final int transferId;
  private final int findingId;
  private final int frameId;
  private final Map<String, Probe> probes;
  private final Optional<NeighbourTraces> neighbour;
  private final List<Runnable> writers = new ArrayList<>();
  private final List<VoltageTraces> supplies = new ArrayList<>();
  private final Map<Rule, Long> firstMarks = new EnumMap<>(Rule.class);
  private final Subscriptions subscriptions = new Subscriptions();

  private boolean open;
  private boolean finished;
  private long frames;
  private long findingTime = -1;
  private String findingText = "";
  private long firstTransfer = -1;

  /** Starts tracing at the present time, or at the start of the window if that is later. */
  public Tracer(Rig rig, TraceRequest request) {
    this.rig = rig;
    this.request = request;
    board = rig.board();
    timeline = board.timeline();
    Signals signals = new Signals(board);
    probes = new LinkedHashMap<>(signals.byDefault());
    List<String> elsewhere = new ArrayList<>();
    Signals.voltagesOf(rig).forEach(voltage -> elsewhere.add(voltage.path()));
    rig.neighbour().ifPresent(design -> elsewhere.addAll(design.signals().keySet()));
    probes.putAll(signals.matching(request.globs(), elsewhere));
    busPins = BusPins.of(board);

    vcd =
        VcdWriter.create(
            request.vcd(), Stamp.of(board, timeline.now() == 0 && request.from() == 0));
    busIds = new int[busPins.size()];
    for (int i = 0; i < busIds.length; i++) {
      busIds[i] = vcd.wire(busPins.get(i).path(), busPins.get(i).width());
    }
    transferId = vcd.text(View.TRANSFER);
    findingId = vcd.text(View.FINDING);
    frameId = vcd.wire(View.FRAME, Integer.SIZE);
    probes.forEach((path, probe) -> writers.add(writerOf(probe, vcd.wire(path, probe.width()))));

    rig.driverPins().ifPresent(this::trace);
    neighbour =
        rig.neighbour()
            .map(design -> new NeighbourTraces(design, request.globs(), vcd, this::stamp));
    for (Rail rail : rig.board().rails()) {
      supplies.add(new VoltageTraces(vcd, rail, request.globs()));
    }

    long origin = timeline.now() - timeline.elapsed();
    if (request.from() <= timeline.elapsed()) {
      openWindow();
    } else {
      timeline.at(origin + request.from(), this::openWindow);
    }
    if (request.to() != Long.MAX_VALUE) {
      timeline.at(origin + request.to(), this::closeWindow);
    }
  }

  /** Ends the waveforms, and writes the view. */
  public void finish() {
    if (open) {
      for (Finding finding : rig.checks().findings()) {
        if (finding.severity() != Severity.NOTE && !firstMarks.containsKey(finding.rule())) {
          mark(finding.rule(), finding.severity()); // what only the end of the run shows
        }
      }
    }
    long end = Math.min(timeline.elapsed(), request.to());
    closeFile();
    long start = Math.max(request.from(), firstTransfer);
    if (request.hasView()) {
      List<Voltage> voltages = new ArrayList<>();
      supplies.forEach(supply -> voltages.addAll(supply.voltages()));
      new View(
              board,
              rig.driverPins().map(DriverPins::paths).orElse(List.of()),
              neighbour.map(NeighbourTraces::widths).orElse(Map.of()),
              probes,
              voltages,
              firstMarks)
          .write(request, Math.min(start, end), end);
    }
  }

  void closeFile() {
    closeWindow();
    vcd.close();
  }

  /** Outside the window nothing listens, so that time runs at full speed, or is skipped. */
  private void openWindow() {
    if (finished) {
      return;
    }
    open = true;
    int i = 0;
    for (Probe probe : probes.values()) {
      subscriptions.add(probe.subscribe(writers.get(i++)));
    }
    subscriptions.add(BusPins.onChange(board, this::writeBus));
    subscriptions.add(rig.transfers().listen(this::writeTransfer));
    subscriptions.add(rig.checks().listen(this::mark));
    subscriptions.add(rig.glass().onFrame(() -> frame(++frames)));

    for (VoltageTraces supply : supplies) {
      subscriptions.add(supply.rail().listen(() -> writeVoltages(supply)));
    }

    writers.forEach(Runnable::run);
    neighbour.ifPresent(NeighbourTraces::open);
    rig.board().rails().forEach(Rail::update);
    frame(0);
    vcd.changeText(transferId, "");
    vcd.changeText(findingId, "");
  }

  private void closeWindow() {
    rig.board().rails().forEach(Rail::update);
    stamp();
    open = false;
    finished = true;
    subscriptions.close();
  }

  /** Moves the file to the present, if the window is open. */
  private boolean stamp() {
    if (open) {
      vcd.at(timeline.elapsed());
    }
    return open;
  }

  private void trace(DriverPins pins) {
    int[] ids = pins.paths().stream().mapToInt(path -> vcd.wire(path, 1)).toArray();
    Runnable writer =
        () -> {
          if (stamp()) {
            int levels = pins.levels();
            int floating = pins.floating();
            for (int i = 0; i < ids.length; i++) {
              vcd.change(ids[i], levels >> i & 1, 0, floating >> i & 1);
            }
          }
        };
    writers.add(writer);
    pins.onChange(writer);
    subscriptions.add(BusPins.onChange(board, writer)); // the chip's answers reach them too
  }

  private Runnable writerOf(Probe probe, int id) {
    long[] words = new long[(probe.width() + Long.SIZE - 1) / Long.SIZE];
    return () -> {
      if (!stamp()) {
        return;
      }
      if (words.length == 1) {
        vcd.change(id, probe.get());
        return;
      }
      for (int i = 0; i < words.length; i++) {
        words[i] = probe.word(i);
      }
      vcd.change(id, words);
    };
  }

  private void writeBus() {
    if (!stamp()) {
      return;
    }
    Pads pads = board.pads();
    int levels = pads.levels();
    int unknown = pads.unknown();
    int floating = pads.floating();
    for (int i = 0; i < busIds.length; i++) {
      BusPin pin = busPins.get(i);
      vcd.change(busIds[i], pin.in(levels), pin.in(unknown), pin.in(floating));
    }
  }

  private void writeVoltages(VoltageTraces supply) {
    if (stamp()) {
      supply.write(timeline.elapsed());
    }
  }

  private void writeTransfer(Transfer transfer) {
    if (stamp()) {
      firstTransfer = firstTransfer < 0 ? timeline.elapsed() : firstTransfer;
      String refused = transfer.refused() ? "REFUSED " : "";
      vcd.changeText(transferId, refused + Units.hex(transfer.value()) + " " + transfer.meaning());
      if (findingTime != timeline.elapsed()) {
        vcd.changeText(findingId, "");
      }
    }
  }

  private void mark(Rule rule, Severity severity) {
    if (severity != Severity.NOTE && stamp()) {
      firstMarks.putIfAbsent(rule, timeline.elapsed());
      String before = findingTime == timeline.elapsed() ? findingText : "";
      findingText = before.contains(rule.id()) ? before : (before + " " + rule.id()).strip();
      findingTime = timeline.elapsed();
      vcd.changeText(findingId, findingText);
    }
  }

  private void frame(long number) {
    if (stamp()) {
      vcd.change(frameId, number & 0xFFFF_FFFFL);
    }
  }
}
