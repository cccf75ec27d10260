package dev.comseg.bench;

import dev.comseg.bench.check.Causes;
import dev.comseg.bench.drive.cosim.Coupling;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.out.html.HtmlRecorder;
import dev.comseg.bench.out.picture.GifRecorder;
import dev.comseg.bench.out.picture.Png;
import dev.comseg.bench.out.trace.TraceRequest;
import dev.comseg.bench.out.trace.Tracer;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Quantities;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Probe;
import dev.comseg.waves.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A display module and a microprocessor to drive it, from power-on. Times are picoseconds; see
 * {@link Time}. A request that the board cannot serve throws {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * Bench bench = Bench.of(Chip.RS0012).initialised();
 * bench.text("Hello");
 * assertEquals("Hello", bench.screen().row(1));
 * assertEquals(List.of(), bench.errors());
 * }</pre>
 *
 * <p>The methods that send bytes keep to the datasheet's timing and wait out each instruction. A
 * driver of your own uses {@link #set}, {@link #get} and {@link #pass} instead; one that is
 * hardware is wired on with {@link #drivenBy}.
 */
public final class Bench implements AutoCloseable {
  private final Rig rig;
  private final Host host;
  private final Map<TraceRequest, Tracer> tracers = new LinkedHashMap<>();
  private final List<Recorder> recorders = new ArrayList<>();
  private @Nullable Coupling driver;

  private Bench(Setup setup) {
    rig = new Rig(setup);
    host = new Host(rig);
  }

  /** Powers on a 16x2 module with an 8-bit 6800 bus. */
  public static Bench of(Chip chip) {
    return of(Setup.of(chip));
  }

  /** Powers on a board. */
  public static Bench of(Setup setup) {
    return new Bench(setup);
  }

  /** Waits for the supply and runs the datasheet's initialisation for this bus and panel. */
  public Bench initialised() {
    host.initialise();
    return this;
  }

  /**
   * Wires hardware of your own to the pins, and starts its clock. Its clock input, its reset and
   * the display's pins are found as {@code comseg cosim} finds them. It runs during {@link #pass},
   * and stands still while any other method takes time. Waveforms show its registers, unless they
   * were started before it and time has passed since power-on.
   *
   * @param map ports whose names do not say which pin they are, as in {@code "E=strobe"}
   */
  public Bench drivenBy(Design design, long hertz, String... map) {
    if (driver != null) {
      throw new IllegalArgumentException("this bench has a driver already");
    }
    driver = Coupling.of(design, hertz, List.of(map), rig);
    if (now() == 0) {
      tracers.replaceAll(
          (request, earlier) -> {
            earlier.finish();
            return new Tracer(rig, request);
          });
    }
    return this;
  }

  /** Writes instructions. */
  public Bench command(int... codes) {
    host.command(codes);
    return this;
  }

  /** Writes bytes to the RAM. */
  public Bench data(int... bytes) {
    host.data(bytes);
    return this;
  }

  /** Writes Unicode text through the selected font table. */
  public Bench text(String text) {
    host.text(text);
    return this;
  }

  /** Gives one strobe with four instruction bits on DB7..DB4. */
  public Bench nibble(int bits) {
    host.nibble(/* data= */ false, bits);
    return this;
  }

  /** Reads bytes from the RAM. A dummy byte counts as one of them. */
  public List<Integer> read(int count) {
    return host.read(count);
  }

  /** Reads the busy flag and the address counter. */
  public int status() {
    return host.status();
  }

  /** Pulses the reset pin and waits for the chip to recover. */
  public Bench reset() {
    host.reset();
    return this;
  }

  /** Sends a write every so often from now on, busy or not; 0 goes back to waiting. */
  public Bench pace(long period) {
    host.pace(period);
    return this;
  }

  /** Replaces the time that a rule measures, such as the pulse width, in all later transfers. */
  public Bench timing(Rule rule, long time) {
    host.timing().override(rule, time);
    return this;
  }

  /** Chooses the controllers of a two-chip module that later transfers go to. */
  public Bench select(boolean first, boolean second) {
    host.select(first, second);
    return this;
  }

  /** Drives a pin now. On SDA, high lets the line go. */
  public Bench set(Pin pin, boolean high) {
    host.set(pin, high);
    return this;
  }

  /**
   * Drives several pins in one instant. An edge that latches takes the others' old levels, and one
   * that begins a strobe sees their new ones.
   */
  public Bench set(Map<Pin, Boolean> levels) {
    host.set(levels);
    return this;
  }

  /** Drives DB7..DB0 now. A 4-bit bus takes bits 7..4. */
  public Bench setData(int bits) {
    host.setData(bits);
    return this;
  }

  /** Stops driving the data lines, so that the chip may answer. */
  public Bench releaseData() {
    host.releaseData();
    return this;
  }

  /** Reads a pin now. Before the access time is over it still has its old level. */
  public boolean get(Pin pin) {
    return host.get(pin);
  }

  /** Reads DB7..DB0 now. */
  public int getData() {
    return host.getData();
  }

  /** Lets time pass. */
  public Bench pass(long time) {
    if (driver == null || time < 0 || time > Quantities.LONGEST_TIME) {
      rig.board().timeline().pass(time);
    } else {
      driver.run(time);
    }
    return this;
  }

  /** Returns the time since power-on. */
  public long now() {
    return rig.board().timeline().now();
  }

  /** Runs until the last instruction is done and a whole frame is scanned, and returns it. */
  public Screen screen() {
    return rig.scan();
  }

  /** Scans a frame, as {@link #screen} does, and measures the master's panel supply in it. */
  public Supply supply() {
    if (rig.board().rails().isEmpty()) {
      throw new IllegalArgumentException("the supply is not solved; use Setup.withAnalog");
    }
    rig.scan();
    return rig.board().rails().get(0).reading();
  }

  /** Returns what the checks have found if the run ends here, the worst first. */
  public List<Finding> findings() {
    return Causes.of(rig.checks().findings()).all();
  }

  /** Returns the findings that break the datasheet. */
  public List<Finding> errors() {
    return findings().stream().filter(finding -> finding.severity() == Severity.ERROR).toList();
  }

  /**
   * Finds any signal of the netlist, such as {@code master.com} or {@code master.address.ac}. A
   * driver's signals begin with the name of its design, and its other inputs can be set.
   */
  public Probe probe(String path) {
    Probe own = driver == null ? null : driver.signals().get(path);
    return own != null ? own : rig.board().simulation().probe(path);
  }

  /**
   * Writes waveforms from now until {@link #close}, with a GTKWave view beside them.
   *
   * @param globs signals beyond the pins, such as {@code "*.scan.*"}
   */
  public Bench trace(Path vcd, String... globs) {
    TraceRequest request = new TraceRequest(vcd, List.of(globs), 0, Long.MAX_VALUE);
    tracers.computeIfAbsent(request, unused -> new Tracer(rig, request));
    return this;
  }

  /** Scans a frame, as {@link #screen} does, and writes its picture. */
  public Bench png(Path file) {
    Screen screen = screen();
    OutputFile.write(file, out -> Png.write(screen, out));
    return this;
  }

  /** Films the panel from now until {@link #close}. */
  public Bench gif(Path file) {
    return record(new GifRecorder(file, omission -> {}));
  }

  /** Records from now until {@link #close}, and then writes the report as a page for a browser. */
  public Bench html(Path file) {
    return record(new HtmlRecorder(file));
  }

  /**
   * Finishes the files; a film or a page first scans one more frame. A bench that writes none need
   * not be closed.
   */
  @Override
  public void close() {
    try {
      if (!recorders.isEmpty()) {
        Report report = rig.report("Bench", List.of());
        recorders.forEach(recorder -> recorder.finish(report));
      }
    } finally {
      recorders.clear();
      tracers.values().forEach(Tracer::finish);
      tracers.clear();
    }
  }

  private Bench record(Recorder recorder) {
    recorder.start(rig);
    recorders.add(recorder);
    return this;
  }

  Rig rig() {
    return rig;
  }
}
