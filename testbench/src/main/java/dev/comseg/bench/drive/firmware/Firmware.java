package dev.comseg.bench.drive.firmware;

import dev.comseg.avr.Atmega328p;
import dev.comseg.avr.core.Crash;
import dev.comseg.avr.image.Image;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.check.Findings;
import dev.comseg.bench.check.WireCheck;
import dev.comseg.bench.drive.wiring.LineMap;
import dev.comseg.bench.drive.wiring.Wiring;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.run.WaitStates;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A built program for an ATmega328P, with the wiring that it was written for. */
public final class Firmware implements Experiment {
  private final String name;
  private final Image image;
  private final FirmwareOptions options;
  private final Culprits culprits;
  private final Wiring wiring;
  private final Setup setup;

  public Firmware(Path file, Settings settings, FirmwareOptions options) {
    this.options = options;
    name = file.toString();
    image = FirmwareFile.open(file);
    culprits = new Culprits(image.sources());
    wiring = new PinFinder(name, image, settings, options).find();
    setup = wiring.setup(settings, name);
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
        options.live().patient(),
        recorders,
        (patient, following) -> pass(board, patient, following));
  }

  private Report pass(Setup board, boolean patient, List<Recorder> recorders) {
    Rig rig = new Rig(board);
    Microcontroller processor = new Microcontroller(rig, image, new LineMap(wiring), options);
    if (patient) {
      rig.board().connector().watchFirst(new WaitStates(rig, /* always= */ true));
    }
    Findings findings = rig.checks().collected();
    findings.locateWith(time -> processor.stacks().at(time).map(culprits::of).orElse(""));
    WireCheck wires = rig.checks().watchWires(/* mayBeLate= */ false);
    wires.acknowledgements().followBoard();
    wiring.misfitOn(board).ifPresent(wires::blame);
    rig.show(processor);
    recorders.forEach(recorder -> recorder.start(rig));
    try {
      processor.runFor(options.live().duration());
    } catch (Crash e) {
      throw new BadInputException(
          name,
          "%s; that was in %s, at %s"
              .formatted(e.getMessage(), culprits.of(e.stack()), instant(processor.avr.time())));
    } catch (Timeline.TooLong e) {
      throw new BadInputException(name, String.valueOf(e.getMessage()));
    }
    for (Atmega328p.Event use : processor.avr.unmodelled()) {
      report(processor, findings, use, notModelled(use.what()));
    }
    processor.avr.watchdogResets().forEach(reset -> report(processor, findings, reset, watchdog()));
    neverOutputs(processor.writtenAsInputs()).ifPresent(wires::blame);
    if (rig.transfers().count() == 0) {
      // Where the firmware stands at the end is likely what it is waiting for.
      Atmega328p avr = processor.avr;
      Atmega328p.Event end =
          new Atmega328p.Event("end", avr.time(), avr.stack().outsideInterrupts());
      report(processor, findings, end, nothingArrived());
    }
    return rig.report(name, List.of()).wiredAs(wiring.on(board)).withSerial(processor.serial());
  }

  private void report(
      Microcontroller processor, Findings findings, Atmega328p.Event event, Fault fault) {
    long time = options.live().startDelay() + event.time();
    processor.stacks().addBreach(fault.rule(), time, event.stack());
    findings.reportAt(time, fault);
  }

  private String instant(long processorTime) {
    return Units.instant(options.live().startDelay() + processorTime);
  }

  private Optional<Fault> neverOutputs(int pins) {
    List<String> named =
        wiring.channels().entrySet().stream()
            .filter(role -> (pins >> role.getValue() & 1) != 0)
            .map(role -> role.getKey() + " (pin " + wiring.labels().get(role.getKey()) + ")")
            .toList();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Fault.warning(
                Rule.STUCK_LINE,
                "",
                "The firmware writes to " + String.join(", ", named) + ", but only as an input",
                "That switches the pin's pull-up, and nothing pulls the line low.",
                "Call pinMode(PIN, OUTPUT) first, or set the pin's bit in DDR."));
  }

  private static Fault notModelled(String feature) {
    return Fault.warning(
        Rule.NOT_MODELLED,
        feature,
        "The firmware uses " + feature + ", which comseg's ATmega328P does not model",
        "From here on a real processor may do something else.",
        "Trust this run only if the display does not depend on it.");
  }

  private static Fault watchdog() {
    return Fault.warning(
        Rule.WATCHDOG_RESET,
        "",
        "The watchdog reset the processor",
        "The firmware starts again, and the display does not. With no bootloader to stop it, the"
            + " watchdog then runs on at 16 ms.",
        "Call wdt_reset() more often, and clear MCUSR and call wdt_disable() first thing.");
  }

  private Fault nothingArrived() {
    boolean unwired = wiring.channels().isEmpty();
    return Fault.warning(
        Rule.NO_TRANSFERS,
        "",
        unwired
            ? "The firmware moves too few pins to be driving a display"
            : "No byte reached the chip in the "
                + Units.span(options.live().duration())
                + " that the firmware ran",
        "The screen says nothing about the firmware.",
        "If it starts late, give a longer --for; if it waits for a button, give --input"
            + (unwired ? "." : ". Check the wiring too."));
  }
}
