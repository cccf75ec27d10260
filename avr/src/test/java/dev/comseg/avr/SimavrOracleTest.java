package dev.comseg.avr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.avr.image.Image;
import dev.comseg.avr.peripheral.Circuit;
import dev.comseg.testing.AvrTools;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After every instruction, the cycles, PC, SREG, SP and registers are those of simavr. */
class SimavrOracleTest {
  @TempDir static Path folder;

  @BeforeAll
  static void buildTheOracle() throws IOException {
    Outside.needs("simavr", "avr-gcc");
    Files.writeString(folder.resolve("oracle.c"), resource("oracle.c"));
    Outside.run(folder, "cc", "oracle.c", "-o", "oracle", "-lsimavr").succeeded();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void randomInstructions(long seed) throws IOException {
    String program = new RandomProgram(seed).write(5000);

    compare(AvrTools.compile(folder, "random.S", program, "-nostdlib"), 20_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-Os"})
  void aCompiledProgram(String level) throws IOException {
    compare(AvrTools.compile(folder, "workout.c", resource("workout.c"), level), 40_000);
  }

  private static void compare(Path elf, int steps) throws IOException {
    Outside.run(folder, "avr-objcopy", "-O", "binary", elf.toString(), "flash").succeeded();
    List<String> expected =
        Outside.run(folder, folder.resolve("oracle").toString(), "flash", String.valueOf(steps))
            .succeeded()
            .lines()
            .toList();
    Atmega328p avr = new Atmega328p(Image.of(Files.readAllBytes(elf)), 16_000_000, 5, Circuit.NONE);

    for (int step = 0; step < steps; step++) {
      int address = avr.cpu().programCounter();
      avr.runUntilCycle(avr.cycles() + 1);
      IntStream state = IntStream.concat(IntStream.of(0x5F, 0x5E, 0x5D), IntStream.range(0, 32));
      String actual = avr.cycles() + " " + avr.cpu().programCounter() + " " + dump(avr, state);
      if (!actual.equals(expected.get(step))) {
        assertThat(actual).as("after 0x%04X", address).isEqualTo(expected.get(step));
      }
    }
    assertThat(dump(avr, IntStream.range(0x100, 0x900))).isEqualTo(expected.get(steps));
  }

  private static String dump(Atmega328p avr, IntStream addresses) {
    StringBuilder text = new StringBuilder();
    addresses.forEach(address -> HexFormat.of().toHexDigits(text, (byte) avr.cpu().peek(address)));
    return text.toString();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = SimavrOracleTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
