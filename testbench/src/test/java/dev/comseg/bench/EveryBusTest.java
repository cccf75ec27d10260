package dev.comseg.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EveryBusTest {
  static Stream<Arguments> boards() {
    return Arrays.stream(Chip.values())
        .flatMap(chip -> chip.buses().stream().map(bus -> Arguments.of(chip, bus)));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void theHostWritesBothRowsAndReadsThemBackWithinTheDatasheet(Chip chip, Bus bus) {
    Bench bench = Bench.of(Setup.of(chip).withBus(bus)).initialised();

    bench.text("Hello").command(0xC2).text("world");

    assertThat(bench.screen().text()).containsExactly("Hello           ", "  world         ");
    if (!List.of(Bus.SPI3, Bus.SPI4, Bus.MCP23008, Bus.HC595).contains(bus)) {
      int dummies = chip == Chip.RS0012 || bus == Bus.SPI ? 1 : 0;
      List<Integer> read = bench.command(0x80).read(dummies + 2);
      assertThat(read.subList(dummies, dummies + 2)).containsExactly((int) 'H', (int) 'e');
      assertThat(bench.command(0xC5).status()).isEqualTo(0x45);
    }
    assertThat(bench.findings()).filteredOn(found -> found.rule() != Rule.NO_BUSY_FLAG).isEmpty();
  }
}
