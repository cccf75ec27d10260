package dev.comseg.avr;

import dev.comseg.avr.core.CallStack;
import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.CodeCache;
import dev.comseg.avr.core.Cpu;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.image.Image;
import dev.comseg.avr.peripheral.Externals;
import dev.comseg.avr.peripheral.Peripherals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The processor of the Arduino Uno and Nano, cycle by cycle. It starts at address 0, with no
 * bootloader, and with its SRAM cleared.
 *
 * <p>Not modelled, and listed by {@link #unmodelled} once firmware uses them: the UART's input and
 * synchronous modes, SPI and TWI as slaves, timers that count or capture a pin's edges, the analog
 * comparator, the ADC's triggers, the clock prescaler, and writing to flash.
 */
public final class Atmega328p {
  /** How long an Uno's fuses hold the processor after any reset, in picoseconds. */
  private static final long RESET_DELAY = 65_000_000_000L;

  /** Something that the firmware did, at a time in picoseconds. */
  public record Event(String what, long time, CallStack stack) {}

  private final CodeCache program;
  private final Externals outside;
  private final double vcc;
  private final Clock clock;
  private final DataSpace data;
  private final Interrupts interrupts;
  private final byte[] eeprom;
  private final Map<String, Event> unmodelled = new LinkedHashMap<>();
  private final List<Event> watchdogResets = new ArrayList<>();
  private Peripherals peripherals;
  private Cpu cpu;
  private boolean bitten;

  public Atmega328p(Image image, long hertz, double vcc, Externals outside) {
    this(image.program(), image.eeprom(), hertz, vcc, outside);
  }

  Atmega328p(CodeCache program, byte[] eeprom, long hertz, double vcc, Externals outside) {
    this.program = program;
    this.vcc = vcc;
    this.outside = outside;
    this.eeprom = eeprom;
    clock = new Clock(hertz);
    data = new DataSpace(clock, feature -> unmodelled.computeIfAbsent(feature, this::event));
    interrupts = new Interrupts(clock);
    leaveReset();
  }

  /**
   * Runs up to a time in picoseconds, and to the end of the instruction that it falls in.
   *
   * @throws dev.comseg.avr.core.Crash on an illegal opcode, empty flash or a stack overflow
   */
  public void runUntil(long time) {
    runUntilCycle(clock.cyclesIn(time));
  }

  public void runUntilCycle(long cycle) {
    for (cpu.runUntil(cycle); bitten; cpu.runUntil(cycle)) {
      bitten = false;
      watchdogResets.add(event("reset"));
      outside.drive(clock.timeOf(clock.cycles()), 0, 0);
      clock.restartAfter(clock.cyclesIn(RESET_DELAY));
      Peripherals before = peripherals;
      leaveReset();
      peripherals.follow(before);
    }
  }

  public long cycles() {
    return clock.cycles();
  }

  /** Returns the picoseconds that have been run. */
  public long time() {
    return clock.timeOf(clock.cycles());
  }

  /**
   * Returns the code that answers for what happens now. When a peripheral moves a pin by itself,
   * that is the main program, and not an interrupt handler that happens to be running.
   */
  public CallStack stack() {
    return clock.isRinging() ? cpu.stack().outsideInterrupts() : cpu.stack();
  }

  /** Returns the features that the firmware has used and the model lacks, with their first use. */
  public List<Event> unmodelled() {
    return List.copyOf(unmodelled.values());
  }

  public List<Event> watchdogResets() {
    return List.copyOf(watchdogResets);
  }

  Cpu cpu() {
    return cpu;
  }

  private void leaveReset() {
    interrupts.reset();
    peripherals = new Peripherals(clock, data, interrupts, outside, eeprom, vcc, this::bite);
    cpu = new Cpu(program, clock, data, interrupts, peripherals);
  }

  private Event event(String what) {
    return new Event(what, time(), stack());
  }

  private void bite() {
    bitten = true;
    cpu.stop();
  }
}
