package dev.comseg.bench.out.trace;

import dev.comseg.bench.Rule;
import dev.comseg.bench.analog.Voltage;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.out.trace.BusPins.BusPin;
import dev.comseg.sim.Probe;
import dev.comseg.waves.write.GtkwView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Lays the waveforms out in the order in which a dot travels: the bus, what the chip made of it,
 * then COM and SEG.
 *
 * @param marks when each rule was first broken
 */
record View(
    Board board,
    List<String> driverPins,
    Map<String, Integer> driverSignals,
    Map<String, Probe> probes,
    List<Voltage> voltages,
    Map<Rule, Long> marks) {
  /** With every register traced, the rest are better picked from GTKWave's own tree. */
  static final int MOST_SIGNALS = 48;

  static final String TRANSFER = "board.transfer";
  static final String FINDING = "board.finding";
  static final String FRAME = "board.frame";

  private static final int MOST_VOLTAGES = 8;
  private static final int TWO_ROWS = 16;
  private static final int SEGMENTS_SHOWN = 5;
  private static final String COM = "board.master.com";
  private static final String SEG = "board.master.seg";
  private static final String BUSY = "board.master.busy";

  void write(TraceRequest request, long from, long to) {
    GtkwView view = new GtkwView(request.vcd());
    view.heading("Bus");
    for (BusPin pin : BusPins.of(board)) {
      // With the four lines that float, GTKWave would draw the whole bus as unknown.
      if (pin.lines() == Lines.DB && Lines.isFourBit(board.setup().bus())) {
        view.upperBits(pin.path(), pin.width(), Integer.bitCount(Lines.DB_HIGH));
      } else {
        view.signal(pin.path(), pin.width());
      }
    }
    view.heading("Decoded").text(TRANSFER).text(FINDING).signal(BUSY, 1);

    if (!driverSignals.isEmpty()) {
      view.heading("Driver");
    }
    driverSignals.entrySet().stream()
        .limit(MOST_SIGNALS)
        .forEach(signal -> view.signal(signal.getKey(), signal.getValue()));

    if (!voltages.isEmpty()) {
      view.heading("Voltages");
    }
    pathsOf(Voltage.Kind.SUPPLY).forEach(view::analog);
    pathsOf(Voltage.Kind.DRIVER).limit(MOST_VOLTAGES).forEach(view::steps);

    view.heading("Frame").count(FRAME, Integer.SIZE).signal(COM, width(COM));
    int lines = board.setup().panel().rows() == 4 ? width(COM) : TWO_ROWS;
    for (int line = 0; line < lines; line++) {
      view.bit(COM, width(COM), line, "COM" + (line + 1));
    }
    view.signal(SEG, width(SEG));
    for (int segment = 0; segment < SEGMENTS_SHOWN; segment++) {
      view.bit(SEG, width(SEG), segment, "SEG" + (segment + 1));
    }

    if (!driverPins.isEmpty()) {
      view.heading("Processor");
    }
    driverPins.forEach(path -> view.signal(path, 1));

    view.heading("Other signals");
    probes.keySet().stream()
        .filter(path -> !List.of(COM, SEG, BUSY).contains(path))
        .limit(MOST_SIGNALS)
        .forEach(path -> view.signal(path, width(path)));
    pathsOf(Voltage.Kind.BIAS).forEach(view::analog);
    marks.forEach((rule, time) -> view.marker(time, rule.id()));
    view.window(Math.max(0, from - (to - from) / 50), to).write(request.view());
  }

  private Stream<String> pathsOf(Voltage.Kind kind) {
    return voltages.stream().filter(voltage -> voltage.kind() == kind).map(Voltage::path);
  }

  private int width(String path) {
    return Objects.requireNonNull(probes.get(path)).width();
  }
}
