package dev.comseg.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.bench.run.Settings;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new user of the library gets wrong, and what the library then says. */
class MistakesTest {
  private static final Setup BACKPACK = Setup.of(Chip.WS0010).withBus(Bus.PCF8574);

  @ParameterizedTest
  @EnumSource(Chip.class)
  void afterAPaceTheHostWaitsOutTheLastInstruction(Chip chip) {
    Bench bench = Bench.of(chip).initialised();

    bench.pace(Time.us(100)).command(0x01).pace(0).text("Kept");

    assertThat(bench.screen().row(1)).isEqualTo("Kept");
    assertThat(bench.errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "7E, 8-bit form of 3F",
    "4E, 8-bit form of 27",
    "4F, 8-bit form of 27",
    "70, 8-bit form of 38",
    "50, use one of 20"
  })
  void anAddressThatThePartCannotHaveIsRefused(String address, String advice) {
    assertThatThrownBy(() -> Bench.of(BACKPACK.withI2cAddress(Integer.parseInt(address, 16))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x20, 0x27, 0x38, 0x3F})
  void bothEndsOfBothRangesOfThePcf8574Work(int address) {
    assertThat(Bench.of(BACKPACK.withI2cAddress(address)).initialised().text("Hi").screen().row(1))
        .isEqualTo("Hi");
  }

  @Test
  void aCutNeedsASlave() {
    assertThatThrownBy(() -> Bench.of(Setup.of(Chip.WS0010).withCut("lat")))
        .hasMessageContaining("no slave");
  }

  @Test
  void aRefusalPointsAtTheSettingThatDoesNotFit() {
    Settings board =
        new Settings()
            .add("chip", "ws0010", "line 1")
            .add("cut", "d", "line 2")
            .add("bus", "spi", "line 3");

    assertThatThrownBy(() -> board.toSetup("")).hasMessageStartingWith("line 2");
    assertThat(board.add("panel", "40x2", "line 4").toSetup("").cuts()).containsExactly("d");
  }

  @Test
  void setupsThatDescribeOneBoardAreEqual() {
    Setup one = BACKPACK.withVdd(3.3).withPanel("20x4").withParameter("coil", 22e-6);
    Setup same =
        BACKPACK.withParameter("coil", 22e-6).withPanel("20x4").withI2cAddress(0x27).withVdd(3.3);

    assertThat(one).isEqualTo(same).hasSameHashCodeAs(same);
    assertThat(
            List.of(
                one.withVdd(5),
                one.withPanel("16x2"),
                one.withAnalog(),
                one.withShl(false),
                one.withCut("d"),
                one.withParameter("coil", 1e-5)))
        .doesNotContain(one);
    assertThat(BACKPACK.withVdd(3.3)).hasToString("WS0010, 16x2 panel, pcf8574 bus, vdd 3.3 V");
  }

  @Test
  void aPlaceOffTheScreenSaysHowPlacesCount() {
    Screen screen = Bench.of(Chip.WS0010).screen();

    assertThatThrownBy(() -> screen.row(0)).hasMessageContaining("rows count from 1 to 2");
    assertThatThrownBy(() -> screen.row(3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> screen.isLit(80, 0)).hasMessageContaining("from 0 to 79");
  }

  @Test
  void aTimeoutCanStopARun() {
    Bench bench = Bench.of(Chip.WS0010);

    Thread.currentThread().interrupt();

    assertThatThrownBy(bench::status).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
