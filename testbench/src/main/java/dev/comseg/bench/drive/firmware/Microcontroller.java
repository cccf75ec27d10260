package dev.comseg.bench.drive.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.avr.Atmega328p;
import dev.comseg.avr.image.Image;
import dev.comseg.avr.peripheral.PortPin;
import dev.comseg.bench.Time;
import dev.comseg.bench.board.Pads;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.drive.wiring.LineMap;
import dev.comseg.bench.run.DriverPins;
import dev.comseg.bench.run.Rig;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The processor, wired to a board. It runs ahead, and brings the board up to its own time only when
 * it moves a line or listens to an answer.
 */
final class Microcontroller extends Breadboard implements DriverPins {
  private static final int MOST_SERIAL_BYTES = 1 << 20;

  /** The board lags by no more than this, so that whoever watches sees it move. */
  private static final long LONGEST_LEAD = Time.ms(1_000);

  /** Longer than the wait after Clear Display, so the firmware has finished a screen. */
  private static final long PAUSE = Time.ms(8);

  private static final long MOST_OVERTIME = Time.ms(50);
  private static final long LONGEST_TRANSFER = Time.ms(10);

  final Atmega328p avr;
  private final Rig rig;
  private final Timeline timeline;
  private final Pads pads;
  private final Jumpers jumpers;
  private final long startDelay;
  private final StackLog stacks = new StackLog();
  private final ByteArrayOutputStream serial = new ByteArrayOutputStream();
  private @Nullable Runnable tracer;
  private int driven;
  private int high;
  private int everDriven;
  private int pulledUpAndLetGo;
  private long lastEdge = -PAUSE;

  /** Whether the board is acting for an instruction, rather than catching up. */
  private boolean acting;

  Microcontroller(Rig rig, Image image, LineMap lineMap, FirmwareOptions options) {
    super(options.inputs(), rig.board().setup().vdd());
    this.rig = rig;
    timeline = rig.board().timeline();
    pads = rig.board().pads();
    startDelay = options.live().startDelay();
    jumpers = new Jumpers(rig.board(), lineMap);
    avr = new Atmega328p(image, options.hertz(), rig.board().setup().vdd(), this);
    jumpers.preset();
    rig.checks()
        .listen(
            (rule, severity) -> {
              if (acting) {
                stacks.addBreach(rule, timeline.recorded(), avr.stack());
              }
            });
  }

  /**
   * Runs for a time, and then on to a pause in the traffic, or failing that to the end of a
   * transfer. Half a byte or half a screen would look like the firmware's fault.
   */
  void runFor(long duration) {
    for (long time = 0; time < duration; ) {
      time = Math.min(duration, time + LONGEST_LEAD);
      runUntil(time);
    }
    long end = duration + MOST_OVERTIME;
    while (avr.time() < Math.min(lastEdge + PAUSE, end)) {
      runUntil(avr.time() + Time.ms(1));
    }
    long transfers = rig.transfers().count();
    while (avr.time() < Math.min(lastEdge + PAUSE, end + LONGEST_TRANSFER)
        && rig.transfers().count() == transfers) {
      avr.runUntilCycle(avr.cycles() + 1);
    }
  }

  /** Returns the pins that the firmware has written both ways, but has never made outputs. */
  int writtenAsInputs() {
    return pulledUpAndLetGo & ~everDriven;
  }

  StackLog stacks() {
    return stacks;
  }

  String serial() {
    return serial.toString(UTF_8);
  }

  @Override
  public void drive(long time, int nextDriven, int nextHigh) {
    boolean moved = (((driven ^ nextDriven) | (high ^ nextHigh)) & jumpers.wired()) != 0;
    if (moved || tracer != null) {
      timeline.runUntilRecorded(startDelay + time);
    }
    everDriven |= nextDriven;
    pulledUpAndLetGo |= high & ~nextHigh;
    driven = nextDriven;
    high = nextHigh;
    if (moved) {
      lastEdge = time;
      if (stacks.hasRoom()) {
        stacks.addEdge(timeline.recorded(), avr.stack());
      }
      acting = true;
      jumpers.drive(driven, high);
      acting = false;
    }
    if (tracer != null) {
      tracer.run();
    }
  }

  @Override
  public void read(long time, int pins) {
    int listened = pins & jumpers.answered() & ~driven;
    if (listened != 0 && pads.answering() != 0) {
      timeline.runUntilRecorded(startDelay + time);
      acting = true;
      rig.checks().sampled(jumpers.linesOf(listened));
      acting = false;
    }
  }

  @Override
  public int sense(long time, int own) {
    if ((jumpers.answered() & ~driven) == 0) {
      return withInputs(own);
    }
    if (pads.answering() != 0 || pads.settlesAt() != 0) {
      timeline.runUntilRecorded(startDelay + time);
    }
    return jumpers.withAnswers(withInputs(own));
  }

  @Override
  public void transmit(int data) {
    if (serial.size() < MOST_SERIAL_BYTES) {
      serial.write(data);
    }
  }

  @Override
  public List<String> paths() {
    return Arrays.stream(PortPin.values())
        .map(pin -> "avr." + pin.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  @Override
  public int levels() {
    return (jumpers.withAnswers(withInputs(high)) & ~driven) | (high & driven);
  }

  @Override
  public int floating() {
    return ~(driven | high | inputPins() | jumpers.held());
  }

  @Override
  public void onChange(Runnable listener) {
    tracer = listener;
  }

  private void runUntil(long time) {
    avr.runUntil(time);
    timeline.runUntilRecorded(startDelay + time);
  }
}
