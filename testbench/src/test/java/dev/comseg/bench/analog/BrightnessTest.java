package dev.comseg.bench.analog;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.analog.Boards.ANALOG;
import static dev.comseg.bench.analog.Boards.BVR_ADJUST;
import static dev.comseg.bench.analog.Boards.BVR_ON;
import static dev.comseg.bench.analog.Boards.DC1;
import static dev.comseg.bench.analog.Boards.POWER;
import static dev.comseg.bench.analog.Boards.rules;
import static dev.comseg.bench.analog.Boards.table2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrightnessTest {
  @Test
  void bvrSelectsTheDatasheetsResistorsAndEachDimsThePanel() {
    Bench bench = table2(Bench.of(RS0012).initialised(), POWER | BVR_ON | DC1);
    List<Long> kilohms = new ArrayList<>();
    List<Double> light = new ArrayList<>();

    for (int bvr = 0; bvr < 16; bvr++) {
      kilohms.add(table2(bench, BVR_ADJUST | bvr).probe("master.bvr_kilohms").get());
      light.add(lightOf(bench));
    }

    assertThat(kilohms)
        .containsExactly(
            0L, 4L, 5L, 6L, 8L, 10L, 12L, 16L, 18L, 20L, 24L, 30L, 40L, 50L, 75L, 100L);
    assertThat(light).doesNotHaveDuplicates().isSortedAccordingTo((a, b) -> b.compareTo(a));
    assertThat(light.get(15) / light.get(0)).isCloseTo(30.0 / 300, within(1e-9));
  }

  @Test
  void withTheBvrBlockOffOnlyTheResistorOnThePinCounts() {
    Bench plain = table2(Bench.of(RS0012).initialised(), BVR_ADJUST | 15);
    Bench dimmed = Bench.of(Setup.of(RS0012).withParameter("bvr-resistor", 100e3)).initialised();

    assertThat(lightOf(dimmed) / lightOf(plain)).isCloseTo(30.0 / 300, within(1e-9));
  }

  @Test
  void theBvrBlockIsOffAfterReset() {
    Bench bench = Bench.of(Setup.of(RS0012).withV16(12)).pass(Time.ms(500)).command(0x0C);

    assertThat(lightOf(table2(bench, BVR_ADJUST | 15))).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"RS0012, 0x30, 8", "RS0012, 0x34, 11", "RS0012, 0x38, 16", "WS0010, 0x38, 16"})
  void theLightIsInProportionToTheDuty(Chip chip, int functionSet, int lines) {
    Bench bench = Bench.of(chip).initialised().command(functionSet);

    assertThat(lightOf(bench)).isCloseTo(8.0 / lines, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"12, 1", "6, 0.5", "5, 0"})
  void theLightFollowsV16BetweenTheThresholdAndTheHeadroom(double v16, double share) {
    Bench bench = Bench.of(ANALOG.withV16(v16)).initialised().text("Hi");

    assertThat(lightOf(bench)).isCloseTo(share * 8 / 16, within(1e-9));
    assertThat(bench.screen().row(1)).isEqualTo(share > 0 ? "Hi" : "");
    assertThat(rules(bench)).isEqualTo(share > 0 ? List.of() : List.of(Rule.DISPLAY_OFF));
  }

  @Test
  void thePanelGlowsOnItsCapacitorAfterTheConverterStops() {
    Bench bench = table2(Bench.of(ANALOG).initialised().text("Hello").pass(Time.ms(2)), POWER);

    assertThat(bench.screen().row(1)).isEqualTo("Hello");
    assertThat(bench.pass(Time.ms(500)).screen().row(1)).isEmpty();
    assertThat(rules(bench)).containsExactly(Rule.NO_PANEL_SUPPLY);
  }

  /** Brightness is the cube root of the light. */
  private static double lightOf(Bench bench) {
    return Math.pow(bench.screen().brightness(), 3);
  }
}
