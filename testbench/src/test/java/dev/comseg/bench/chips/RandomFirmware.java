package dev.comseg.bench.chips;

import static dev.comseg.bench.chips.FirmwareStep.Kind.COMMAND;
import static dev.comseg.bench.chips.FirmwareStep.Kind.DATA;
import static dev.comseg.bench.chips.FirmwareStep.Kind.NIBBLE;
import static dev.comseg.bench.chips.FirmwareStep.Kind.READ;
import static dev.comseg.bench.chips.FirmwareStep.Kind.RESET;
import static dev.comseg.bench.chips.FirmwareStep.Kind.STATUS;
import static dev.comseg.bench.chips.FirmwareStep.Kind.WAIT;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.bus.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded firmware for any chip on any of its buses. It uses every instruction, but keeps the bus
 * width, and leans towards a lit panel and visible addresses so that faults show.
 *
 * <pre>{@code
 * RandomFirmware.of(setup, seed, 200).forEach(step -> step.runOn(bench));
 * }</pre>
 */
public final class RandomFirmware {
  private final Chip chip;
  private final Bus bus;
  private final Random random;
  private final List<FirmwareStep> steps = new ArrayList<>();

  private RandomFirmware(Setup setup, long seed) {
    chip = setup.chip();
    bus = setup.bus();
    random = new Random(seed);
  }

  /** Returns at least so many steps, for a bench that has just been powered on. */
  public static List<FirmwareStep> of(Setup setup, long seed, int count) {
    RandomFirmware firmware = new RandomFirmware(setup, seed);
    // Just past the power-on reset. An OLED supply's 500 ms would only make slow engines slower.
    firmware.add(WAIT, setup.chip() == Chip.ST7066U ? 40_100 : 10_100);
    firmware.initialise();
    while (firmware.steps.size() < count) {
      firmware.anything();
    }
    return List.copyOf(firmware.steps);
  }

  private void initialise() {
    if (Lines.isFourBit(bus)) {
      add(NIBBLE, 0x2);
    }
    // A backpack's pins start high, so its first byte ends a read, which moves AC: hence the 02.
    add(COMMAND, functionSet(chip == Chip.RW1067 ? 0 : 0x8), 0x0C, 0x02);
    if (chip == Chip.RS0012) {
      add(COMMAND, 0x03, 0x21, 0x00);
    }
  }

  private void anything() {
    switch (below(20)) {
      case 0, 1, 2, 3, 4 -> add(DATA, IntStream.range(0, 1 + below(12)).map(i -> code()).toArray());
      case 5, 6 -> add(COMMAND, 0x80 | (oneIn(3) ? below(128) : 0x40 * below(2) + below(20)));
      case 7 -> add(COMMAND, 0x40 | below(64));
      case 8, 9 -> read();
      case 10 -> add(COMMAND, 0x04 | below(4));
      case 11 -> add(COMMAND, (oneIn(8) ? 0x08 : 0x0C) | below(4));
      case 12, 13 -> add(COMMAND, 0x10 | 4 * below(4));
      case 14 -> add(COMMAND, functionSet(below(16) & (chip == Chip.RW1067 ? 0xB : 0xF)));
      case 15 -> add(WAIT, below(300));
      case 16 -> startAfresh();
      default -> {
        switch (chip) {
          case RS0012 -> rs0012();
          case WS0010 -> add(COMMAND, oneIn(2) ? pick(0x17, 0x1F) : pick(0x03, 0x10 + below(16)));
          case RW1067 -> rw1067();
          case HD44780, ST7066U -> read();
        }
      }
    }
  }

  private void read() {
    if (List.of(Bus.SPI3, Bus.SPI4, Bus.MCP23008, Bus.HC595).contains(bus)) {
      return;
    }
    if (oneIn(2)) {
      add(STATUS);
    } else {
      add(READ, 1 + below(5));
    }
  }

  private void startAfresh() {
    if (oneIn(12) && chip != Chip.HD44780 && chip != Chip.ST7066U) {
      add(RESET);
      initialise();
    } else {
      add(COMMAND, oneIn(4) ? 0x01 : 0x02);
    }
  }

  private void rs0012() {
    switch (below(8)) {
      case 0, 1 -> add(COMMAND, 0x13 | 4 * below(4));
      case 2 -> add(COMMAND, pick(0x12 | 4 * below(4), 0x16, 0x19, 0x1D, 0x00));
      case 3 -> {
        add(COMMAND, 0x11);
        add(DATA, code());
        add(COMMAND, 0x15);
      }
      default -> {
        add(COMMAND, 0x03);
        IntStream.range(0, 1 + below(3)).forEach(i -> table2());
        add(COMMAND, 0x00);
      }
    }
  }

  private void table2() {
    switch (below(8)) {
      case 0 -> add(COMMAND, pick(0x08, 0x09, 0x0C), pick(0x00, 0x03, below(256)));
      case 1 -> add(COMMAND, 0x20 | 4 * below(4) | (oneIn(6) ? below(4) : pick(1, 2)));
      case 2 -> add(COMMAND, 0x30 | below(16));
      case 3 -> add(COMMAND, 0x40 | pick(0, below(9), below(16)));
      case 4 -> add(COMMAND, 0x50 + below(0x30));
      case 5 -> add(COMMAND, 0x80 | pick(below(8), below(128)));
      case 6 -> add(COMMAND, pick(1 + below(7), 0x0D + below(19)));
      default -> add(DATA, code());
    }
  }

  /** A visit to RE = 1. Set Data Length is left to the host, which needs it on three pins. */
  private void rw1067() {
    add(COMMAND, functionSet(below(4)), functionSet(0x4 | below(4)));
    for (int left = 1 + below(4); left > 0; left--) {
      switch (below(8)) {
        case 0, 1 -> add(COMMAND, 0x40 | below(64));
        case 2, 3 -> add(DATA, code(), code());
        case 4 -> add(COMMAND, oneIn(4) ? 0x03 : 0x02);
        case 5 -> add(COMMAND, 0x04 + below(12));
        case 6 -> add(COMMAND, 0x08 | below(4));
        default -> add(COMMAND, 0x10 | below(16));
      }
    }
    add(COMMAND, functionSet(below(4)));
  }

  private int functionSet(int lowBits) {
    boolean eightBits = Lines.isParallel(bus) ? !Lines.isFourBit(bus) : !oneIn(4);
    return (eightBits ? 0x30 : 0x20) | lowBits;
  }

  /** A character code, often one of the CGRAM's. */
  private int code() {
    return oneIn(5) ? below(16) : below(256);
  }

  private void add(FirmwareStep.Kind kind, int... values) {
    steps.add(FirmwareStep.of(kind, values));
  }

  private int pick(int... choices) {
    return choices[below(choices.length)];
  }

  private boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  private int below(int bound) {
    return random.nextInt(bound);
  }
}
