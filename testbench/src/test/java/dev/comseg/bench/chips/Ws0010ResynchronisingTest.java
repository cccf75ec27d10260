package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.chips.OledBenches.bytes;
import static dev.comseg.bench.chips.OledBenches.ready;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"M6800_4", "I8080_4"})
class Ws0010ResynchronisingTest {
  private final Bench bench;

  Ws0010ResynchronisingTest(Bus bus) {
    bench = ready(WS0010, bus);
  }

  @Test
  void fiveZerosAndAFunctionSetRecoverAfterAnyNibblesUpToThree() {
    for (int count = 1; count <= 3; count++) {
      for (int stray = 0; stray < 1 << (4 * count); stray++) {
        for (int i = 0; i < count; i++) {
          bench.nibble(stray >> (4 * i) & 0xF);
        }
        nibbles("0 0 0 0 0 2 2 8");
        assertThat(bench.command(0xA5).status()).as("%d of %03X", count, stray).isEqualTo(0x25);
      }
    }
  }

  @Test
  void theyAlsoWorkFromEightBitMode() {
    bench.reset();

    nibbles("0 0 0 0 0 2 2 8");

    assertThat(bench.command(0x0C, 0x06, 0xC0).text("ok").screen().row(2)).isEqualTo("ok");
  }

  @Test
  void afterTheFifthZeroAndEachFurtherOneComesALowHalf() {
    for (String zeros : List.of("8 5 8 0 0 0 0 0", "8 5 0 0 0 0 0 0", "8 5 0 0 0 0 0 0 0 0 0")) {
      nibbles(zeros + " 4");
      assertThat(bench.command(0x85).text("x").status()).as("I/D = 0: " + zeros).isEqualTo(4);
      bench.command(0x06);
    }
  }

  @Test
  void fourZerosAreNotEnough() {
    nibbles("0 0 0 0 8 5");

    assertThat(bench.status()).isEqualTo(5);
  }

  @Test
  void zerosOfDataAndOfReadsDoNotCount() {
    bench.data(0, 0, 0).command(0x80);
    assertThat(List.of(bench.status(), bench.status(), bench.status())).containsOnly(0);

    assertThat(bench.command(0x85).status()).isEqualTo(5);
  }

  private void nibbles(String hex) {
    Arrays.stream(bytes(hex)).forEach(bench::nibble);
  }
}
