package dev.comseg.avr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.avr.core.CodeCache;
import dev.comseg.avr.core.Flash;
import dev.comseg.avr.peripheral.Externals;
import dev.comseg.testing.AvrTools;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
  @CsvSource({"1, 800, 1", "2, 5000, 99", "3, 5000, 99"})
  void randomInstructions(long seed, int blocks, int hot) throws IOException {
    String program = new RandomProgram(seed).write(blocks);

    compare(AvrTools.compile(folder, "random.S", program, "-nostdlib"), 20_000, hot);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-Os"})
  void aCompiledProgram(String level) throws IOException {
    compare(AvrTools.compile(folder, "workout.c", resource("workout.c"), level), 40_000, 20);
  }

  private static void compare(Path elf, int steps, int hot) throws IOException {
    Outside.run(folder, "avr-objcopy", "-O", "binary", elf.toString(), "flash").succeeded();
    List<String> expected =
        Outside.run(folder, folder.resolve("oracle").toString(), "flash", String.valueOf(steps))
            .succeeded()
            .lines()
            .toList();
    Flash flash = Trial.load(elf).program().flash();
    follow(expected, new CodeCache(flash, Integer.MAX_VALUE), 1);
    follow(expected, new CodeCache(flash, hot), 300);
  }

  /** Translated code takes whole blocks, so it is compared after strides of any length. */
  private static void follow(List<String> expected, CodeCache program, int longestStride) {
    Atmega328p avr = new Atmega328p(program, new byte[1], 16_000_000, 5, Externals.NONE);
    Random random = new Random(1);
    int last = expected.size() - 2;
    for (int step = -1; step < last; ) {
      step = Math.min(last, step + 1 + random.nextInt(longestStride));
      String state = expected.get(step);
      int from = avr.cpu().programCounter();
      avr.runUntilCycle(Long.parseLong(state.substring(0, state.indexOf(' '))));
      IntStream dumped = IntStream.concat(IntStream.of(0x5F, 0x5E, 0x5D), IntStream.range(0, 32));
      String actual = avr.cycles() + " " + avr.cpu().programCounter() + " " + dump(avr, dumped);
      if (!actual.equals(state)) {
        assertThat(actual).as("from 0x%04X", from).isEqualTo(state);
      }
    }
    assertThat(dump(avr, IntStream.range(0x100, 0x900))).isEqualTo(expected.get(last + 1));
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
