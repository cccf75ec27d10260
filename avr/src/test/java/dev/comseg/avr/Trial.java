package dev.comseg.avr;

import dev.comseg.avr.core.CodeCache;
import dev.comseg.avr.image.Image;
import dev.comseg.avr.peripheral.Externals;
import dev.comseg.avr.peripheral.PortPin;
import dev.comseg.testing.AvrTools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs a few lines of C at 16 MHz, and keeps each pin's edges and what the lines gave to note().
 */
class Trial implements Externals {
  static final long MILLISECOND = 16_000;
  private static final long CYCLE = 62_500;
  private static final int NOTES = 0x600;
  private static final String PREAMBLE =
      """
      #include <avr/eeprom.h>
      #include <avr/interrupt.h>
      #include <avr/io.h>
      #include <avr/sleep.h>
      #include <avr/wdt.h>
      #include <util/delay.h>
      #define NOTES ((volatile unsigned *) %d)
      #define note(value) ({ unsigned v = (value); NOTES[++NOTES[0]] = v; })
      #define cycles __builtin_avr_delay_cycles
      """
          .formatted(NOTES);

  record Change(long cycle, int driven, int high) {
    boolean isHigh(PortPin pin) {
      return (high & pin.mask()) != 0;
    }
  }

  final List<Change> changes = new ArrayList<>();
  final StringBuilder serial = new StringBuilder();
  Atmega328p avr;
  int hot = Integer.MAX_VALUE;

  Trial run(Path folder, String main, long cycles) {
    return run(folder, "", main, cycles);
  }

  Trial run(Path folder, String declarations, String main, long cycles) {
    String source = PREAMBLE + declarations + "\nint main(void) {\n" + main + "\nfor (;;);\n}\n";
    Image image = load(AvrTools.compile(folder, "trial.c", source));
    CodeCache program = new CodeCache(image.program().flash(), hot);
    avr = new Atmega328p(program, image.eeprom(), 16_000_000, 5, this);
    avr.runUntilCycle(cycles);
    return this;
  }

  static Image load(Path file) {
    try {
      return Image.of(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Integer> notes() {
    return IntStream.rangeClosed(1, word(NOTES)).mapToObj(i -> word(NOTES + 2 * i)).toList();
  }

  List<Change> edges(PortPin pin) {
    List<Change> edges = new ArrayList<>();
    for (Change change : changes) {
      if (change.isHigh(pin) != (edges.size() % 2 == 1)) {
        edges.add(change);
      }
    }
    return edges;
  }

  /** Returns the cycles between a pin's edges, beginning with its first high time. */
  List<Integer> widths(PortPin pin) {
    List<Change> edges = edges(pin);
    return IntStream.range(1, edges.size())
        .mapToObj(i -> (int) (edges.get(i).cycle - edges.get(i - 1).cycle))
        .toList();
  }

  @Override
  public void drive(long time, int driven, int high) {
    changes.add(new Change(time / CYCLE, driven, high));
  }

  @Override
  public void transmit(int data) {
    serial.append((char) data);
  }

  private int word(int address) {
    return avr.cpu().peek(address) | avr.cpu().peek(address + 1) << 8;
  }
}
