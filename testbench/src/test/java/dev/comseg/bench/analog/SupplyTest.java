package dev.comseg.bench.analog;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.analog.Boards.ANALOG;
import static dev.comseg.bench.analog.Boards.BVR_ADJUST;
import static dev.comseg.bench.analog.Boards.BVR_ON;
import static dev.comseg.bench.analog.Boards.DC1;
import static dev.comseg.bench.analog.Boards.DC2;
import static dev.comseg.bench.analog.Boards.FULL_LOAD;
import static dev.comseg.bench.analog.Boards.POWER;
import static dev.comseg.bench.analog.Boards.allLit;
import static dev.comseg.bench.analog.Boards.rules;
import static dev.comseg.bench.analog.Boards.table2;
import static dev.comseg.bench.analog.Boards.unpowered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Supply;
import dev.comseg.bench.Time;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.spec.BoardParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SupplyTest {
  @ParameterizedTest
  @CsvSource({"0x21, 5, 12.2", "0x21, 2.6, 12.2", "0x22, 5, 7.2", "0x22, 3.3, 7.2"})
  void v16SettlesWithinFivePercent(int power, double vdd, double volts) {
    Bench bench = table2(unpowered(ANALOG.withVdd(vdd)).text("Hello, world"), power);

    Supply supply = bench.pass(Time.ms(20)).supply();

    assertThat(supply.isSettled()).isTrue();
    assertThat(supply.volts()).isCloseTo(volts, withinPercentage(5));
    assertThat(bench.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3.3, 3x", "5, 2x"})
  void theBoosterGivesAbout8VoltsInBothOfTheDatasheetsExamples(double vdd, String factor) {
    Supply supply = Bench.of(Setup.of(RW1067).withAnalog().withVdd(vdd)).initialised().supply();

    assertThat(supply.source()).contains(factor);
    assertThat(supply.volts()).isCloseTo(8, withinPercentage(2));
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void aRunThatEndsWithItsInitialisationShowsItsText(Chip chip) {
    Bench bench = Bench.of(Setup.of(chip).withAnalog()).initialised().text("Hello");

    assertThat(bench.screen().row(1)).isEqualTo("Hello");
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void aSupplyThatIsStillRisingSaysSo() {
    Setup slow = ANALOG.withVdd(2.6).withParameter("boost-capacitor", 1e-3);
    Bench bench = Bench.of(slow).initialised().text("Hello");

    assertThat(bench.screen().row(1)).isEmpty();
    assertThat(bench.findings()).singleElement().asString().contains("V16 is only", "Wait");
    assertThat(bench.supply().startUp()).isEmpty();
    assertThat(bench.supply()).asString().contains("not settled");
    assertThat(bench.pass(Time.ms(400)).supply().isSettled()).isTrue();
    assertThat(bench.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"16x2, 16, 0, 300", "16x2, 16, 15, 30", "40x2, 40, 0, 300"})
  void theLoadIsTheCurrentOfTheLitSegments(String panel, int columns, int bvr, int microamps) {
    Bench bench = allLit(Bench.of(ANALOG.withPanel(panel)).initialised(), columns);

    Supply supply = table2(bench, POWER | BVR_ON | DC1, BVR_ADJUST | bvr).supply();

    double divider = 12.2 / 610e3;
    assertThat(supply.load())
        .isCloseTo(5 * columns * microamps * 1e-6 + divider, withinPercentage(0.1));
  }

  @Test
  void inResetOnlyTheFeedbackDividerDrawsCurrent() {
    Bench bench = allLit(Bench.of(ANALOG).initialised(), 16).pass(Time.ms(20));

    Supply supply = bench.set(Pin.RESETB, false).pass(Time.ms(50)).supply();

    assertThat(supply.source()).isEmpty();
    assertThat(supply.load()).isCloseTo(supply.volts() / 610e3, withinPercentage(0.1));
  }

  @Test
  void thePumpSagsUnderAFullScreenAtALowVddUnlessBvrDimsIt() {
    Bench full = table2(allLit(unpowered(ANALOG.withVdd(3)), 16), POWER | DC2);
    Bench dimmed = allLit(unpowered(ANALOG.withVdd(3)), 16);
    table2(dimmed, BVR_ADJUST | 15, POWER | BVR_ON | DC2);

    assertThat(full.pass(Time.ms(50)).supply().volts()).isLessThan(0.95 * 7.2);
    assertThat(full.findings())
        .singleElement()
        .asString()
        .contains("warning  supply-sag", "7.20 V");
    assertThat(dimmed.pass(Time.ms(50)).findings()).isEmpty();
  }

  @Test
  void v16Past16VoltsIsAWarningWhereverItComesFrom() {
    Bench divider = Bench.of(ANALOG.withParameter("feedback-top", 750e3)).initialised();

    assertThat(divider.pass(Time.ms(20)).supply().volts()).isCloseTo(17, withinPercentage(1));
    assertThat(rules(divider)).containsExactly(Rule.SUPPLY_OVERVOLTAGE);
    for (Setup setup : List.of(Setup.of(WS0010), ANALOG)) {
      assertThat(rules(Bench.of(setup.withV16(16)).initialised())).isEmpty();
      assertThat(rules(Bench.of(setup.withV16(16.1)).initialised()))
          .containsExactly(Rule.SUPPLY_OVERVOLTAGE);
    }
  }

  @Test
  void changingToThePumpLetsV16FallToItsTarget() {
    Bench bench = Bench.of(ANALOG).initialised().text("Hello").pass(Time.ms(5));

    assertThat(table2(bench, POWER | DC2).supply().isSettled()).isFalse();
    assertThat(bench.pass(Time.ms(200)).supply().volts()).isCloseTo(7.2, withinPercentage(5));
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void theWs0010sConverterObeysPwr() {
    Bench bench = allLit(Bench.of(Setup.of(WS0010).withAnalog()).initialised(), 16);

    assertThat(bench.supply().volts()).isCloseTo(12.2, withinPercentage(5));
    assertThat(bench.command(0x13).pass(Time.ms(100)).supply().volts()).isLessThan(5.5);
    assertThat(bench.command(0x17).supply().volts()).isCloseTo(12.2, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"3.3, 2, 700e3, SUPPLY_SAG", "5, 2, 420e3, SUPPLY_OVERVOLTAGE"})
  void aV0ThatTheBoosterCannotReachOrTheChipCannotTakeIsReported(
      double vdd, int factor, double ra, Rule rule) {
    Setup setup = Setup.of(RW1067).withAnalog().withVdd(vdd).withParameter("v0-ra", ra);
    Bench bench = Bench.of(setup.withParameter("booster-factor", factor)).initialised();

    assertThat(bench.screen().brightness() < 1).isEqualTo(rule == Rule.SUPPLY_SAG);
    assertThat(rules(bench)).containsExactly(rule);
  }

  @ParameterizedTest
  @CsvSource({"RS0012, 100x32, M6800_8", "WS0010, 100x32, M6800_8", "RW1067, 40x4, M6800_4"})
  void eachOfTwoControllersHasASupplyOfItsOwn(Chip chip, String panel, Bus bus) {
    Setup setup = Setup.of(chip).withBus(bus).withPanel(panel);
    List<List<String>> screens = new ArrayList<>();
    for (Setup board : List.of(setup, setup.withAnalog())) {
      Bench bench = Bench.of(board).initialised();
      bench.select(false, true).data(0x41, 0x7F).pass(Time.ms(10));
      screens.add(bench.screen().dots());
      assertThat(bench.findings()).isEmpty();
    }

    assertThat(screens.get(1)).isEqualTo(screens.get(0)).anyMatch(row -> row.contains("#"));
  }

  @Test
  void withoutAnalogThereIsNoCircuit() {
    assertThat(new Rig(Setup.of(RS0012)).board().rails()).isEmpty();
    assertThatThrownBy(() -> Bench.of(RS0012).supply()).hasMessageContaining("withAnalog");
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void anyBoardWithinTheParametersRangesIsSolved(Chip chip) {
    Random random = new Random(3);
    for (int board = 0; board < 12; board++) {
      Setup setup = Setup.of(chip).withAnalog().withVdd(2.7 + 2.8 * random.nextDouble());
      for (BoardParameter parameter : BoardParameter.values()) {
        double[] choices = {parameter.least(), parameter.byDefault(), parameter.most()};
        setup = setup.withParameter(parameter.id(), choices[random.nextInt(choices.length)]);
      }
      Bench bench = allLit(Bench.of(setup).initialised(), 16);
      if (chip == RS0012 && random.nextBoolean()) {
        table2(bench, POWER | DC2);
      }

      Supply supply = bench.supply();

      assertThat(supply.volts()).as("board %d", board).isFinite().isNotNegative();
      assertThat(supply.load()).isBetween(0.0, 2 * FULL_LOAD);
      assertThat(bench.screen().brightness()).isBetween(0.0, 1.0);
    }
  }
}
