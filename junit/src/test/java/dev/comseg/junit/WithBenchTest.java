package dev.comseg.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

@WithBench(chip = Chip.WS0010, bus = Bus.SPI, panel = "20x4")
class WithBenchTest {
  private Bench prepared;

  @BeforeEach
  void prepare(Bench bench) {
    prepared = bench;
  }

  @RepeatedTest(2)
  void eachTestBeginsAtPowerOnWithTheBenchThatWasPrepared(Bench bench) {
    assertThat(bench).isSameAs(prepared);
    assertThat(bench.now()).isZero();
    bench.initialised();
  }

  @Test
  @WithBench(chip = Chip.RW1067, panel = "8x2")
  void aMethodsAnnotationReplacesThatOfItsClass(Bench bench) {
    assertThat(bench.screen().panel()).hasToString("8x2");
    assertThat(bench.screen().icons()).isNotEmpty();
    assertThat(bench.get(Pin.E)).isFalse();
  }

  @Nested
  class Inner {
    @Test
    void getsTheBoardOfTheOuterClass(Bench bench) {
      assertThat(bench.screen().panel()).hasToString("20x4");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> bench.get(Pin.E))
          .withMessageContaining("spi bus");
    }
  }
}
