package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import dev.comseg.avr.Atmega328p;
import dev.comseg.avr.image.Image;
import dev.comseg.avr.peripheral.Externals;
import dev.comseg.avr.peripheral.PortPin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Our ATmega328P beside simavr, warm, on the C program of the row's name, with nothing attached.
 */
record AvrRace(String name) implements Row {
  private static final long CYCLES = 50_000_000;
  private static final double WARM_UP_SECONDS = 6;

  /** Keeps the result, which is on port B: a low level on PD2 or PD3 slows simavr threefold. */
  private static final class PortB implements Externals {
    int levels;

    @Override
    public void drive(long time, int driven, int high) {
      levels = high >> PortPin.PB0.index() & 0xFF;
    }
  }

  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    Tools.require("simavr", "cc");
    Path elf = build(name, folder);
    copy("simavr.c", folder);
    Tools.run(folder, List.of("cc", "-O2", "simavr.c", "-o", "peer", "-lsimavr"));
    List<String> peer = List.of(folder.resolve("peer").toString(), elf.toString(), "" + CYCLES);
    Image image = Image.of(Files.readAllBytes(elf));
    PortB port = new PortB();

    double cold = secondsOf(image, port);
    double spent = cold;
    while (spent < WARM_UP_SECONDS) {
      spent += secondsOf(image, port);
    }
    Samples ours = new Samples();
    Samples theirs = new Samples();
    for (int i = 0; i < (settings.quick() ? 1 : 5); i++) {
      ours.add(secondsOf(image, port));
      String output = Tools.run(folder, peer).output();
      String[] result = output.substring(output.indexOf("result ")).split("\\s+", 4);
      theirs.add(Double.parseDouble(result[1]));
      if (Integer.parseInt(result[2]) != port.levels) {
        throw new IOException("simavr ends with " + result[2] + ", and we with " + port.levels);
      }
    }
    return new Result(
        megahertz(ours.median()),
        "simavr " + megahertz(theirs.median()),
        theirs.over(ours),
        "the first run " + megahertz(cold));
  }

  /** Compiles one of the C programs beside this class. */
  static Path build(String program, Path folder) throws IOException {
    Tools.require("avr-gcc");
    copy(program + ".c", folder);
    Tools.run(
        folder, List.of("avr-gcc", "-mmcu=atmega328p", "-Os", "-DF_CPU=16000000", program + ".c"));
    return Files.move(folder.resolve("a.out"), folder.resolve(program + ".elf"));
  }

  private static double secondsOf(Image image, PortB port) {
    Atmega328p avr = new Atmega328p(image, 16_000_000, 5, port);
    long start = System.nanoTime();
    avr.runUntilCycle(CYCLES);
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static String megahertz(double seconds) {
    return rounded((double) CYCLES / seconds / 1e6) + " MHz";
  }

  private static void copy(String resource, Path folder) throws IOException {
    try (InputStream in = Objects.requireNonNull(AvrRace.class.getResourceAsStream(resource))) {
      Files.copy(in, folder.resolve(resource));
    }
  }
}
