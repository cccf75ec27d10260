package dev.comseg.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds firmware for an ATmega328P at 16 MHz with Debian's tools. Each returns the built file. */
public final class AvrTools {
  private AvrTools() {}

  /**
   * Compiles C, C++ or assembly, as the name's ending says. Later options override earlier ones.
   */
  public static Path compile(Path folder, String name, String source, String... options) {
    write(folder.resolve(name), source);
    List<String> command =
        new ArrayList<>(List.of("avr-gcc", "-Os", "-DF_CPU=16000000UL", name, "-o", name + ".elf"));
    command.addAll(List.of(options));
    if (command.stream().noneMatch(option -> option.startsWith("-mmcu"))) {
      command.add("-mmcu=atmega328p");
    }
    Outside.run(folder, command).succeeded();
    return folder.resolve(name + ".elf");
  }

  public static Path toHex(Path elf) {
    String hex = elf + ".hex";
    Outside.run(elf.resolveSibling(""), "avr-objcopy", "-O", "ihex", elf.toString(), hex)
        .succeeded();
    return Path.of(hex);
  }

  /** Builds a sketch for an Uno with DWARF, which Arduino's own compiler writes by default. */
  public static Path sketch(Path folder, String name, String source) {
    Path sketch = folder.resolve(name).resolve(name + ".ino");
    Path build = folder.resolve(name + "-build");
    write(sketch, source);
    write(build.resolve("empty"), "");
    Outside.run(
            folder,
            "arduino-builder",
            "-hardware=/usr/share/arduino/hardware",
            "-hardware=/usr/share/arduino-builder",
            "-tools=/usr/bin",
            "-fqbn=arduino:avr:uno",
            "-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ -gdwarf-2",
            "-prefs=compiler.c.extra_flags=-gdwarf-2",
            "-prefs=compiler.c.elf.extra_flags=-gdwarf-2",
            "-build-path=" + build,
            sketch.toString())
        .succeeded();
    return build.resolve(name + ".ino.elf");
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
