package dev.comseg.bench.analog;

import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.analog.Boards.ANALOG;
import static dev.comseg.bench.analog.Boards.DC1;
import static dev.comseg.bench.analog.Boards.DC2;
import static dev.comseg.bench.analog.Boards.FULL_LOAD;
import static dev.comseg.bench.analog.Boards.POWER;
import static dev.comseg.bench.analog.Boards.POWER_CLOCK_1;
import static dev.comseg.bench.analog.Boards.allLit;
import static dev.comseg.bench.analog.Boards.rules;
import static dev.comseg.bench.analog.Boards.table2;
import static dev.comseg.bench.analog.Boards.unpowered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Supply;
import dev.comseg.bench.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole loop, through the netlist's pins, against the formulas for each kind of converter. */
class TextbookTest {
  private static final double CLOCK = 1 / 1.2e6;
  private static final double L = 10e-6;
  private static final double C = 22e-6;
  private static final double V16 = 2.0 * (510 + 100) / 100;
  private static final double DIODE = 0.35;

  /** With no resistance worth the name, as the simplest formulas assume. */
  private static final Setup LOSSLESS =
      ANALOG
          .withParameter("sense-resistor", 0.01)
          .withParameter("mosfet-resistance", 0)
          .withParameter("coil-resistance", 0);

  @ParameterizedTest
  @CsvSource({"5, 10", "3.3, 10", "5, 19"})
  void theBoostsRippleIsTheChargeOfOnePulse(double vdd, int dc) {
    Bench bench = allLit(unpowered(ANALOG.withVdd(vdd)), 1);
    table2(bench, POWER_CLOCK_1, dc, POWER | DC1).pass(Time.ms(20));

    double ohms = 1 + 0.1 + 0.1;
    double onTime = Math.floorDiv(dc + 1, 2) * CLOCK;
    double peak = vdd / ohms * (1 - Math.exp(-onTime * ohms / L));
    double charge = L * peak * peak / (2 * (V16 + DIODE - vdd));
    assertThat(bench.supply().ripple()).isCloseTo(charge / C, withinPercentage(5));
  }

  /** Each pulse gives L I² / 2 to C (V + Vd − VDD)² / 2, if the coil runs empty in between. */
  @ParameterizedTest
  @ValueSource(doubles = {3.3, 5})
  void theBoostStartsUpInTheTimeThatItsPulsesNeedToBringTheEnergy(double vdd) {
    // A pulse in every third clock, so the coil runs empty once V + Vd is 1.5 VDD.
    Setup setup = LOSSLESS.withVdd(vdd).withParameter("vbref", 2.5);
    Bench bench = table2(unpowered(setup), POWER_CLOCK_1, 2, POWER | DC1).pass(Time.ms(40));

    double pulseEnergy = L * Math.pow(vdd * CLOCK / L, 2) / 2;
    double rise = 0.95 * 2.5 * 6.1 + DIODE - vdd;
    // Below that the current ratchets up, and the output jumps there almost at once.
    double jump = vdd / 2;
    double longest = C * (rise * rise - jump * jump) / 2 / pulseEnergy * 3 * CLOCK;
    // It overshoots that by at most as much again.
    double shortest = C * (rise * rise - 4 * jump * jump) / 2 / pulseEnergy * 3 * CLOCK;
    assertThat(startUpOf(bench)).isBetween(shortest, 1.02 * longest);
  }

  /** From where the pump leaves V16, the coil runs empty after every pulse. */
  @Test
  void fromHalfwayUpTheBoostsStartUpIsThatOfTheFormulaAlone() {
    double vdd = 3.3;
    Bench bench = table2(unpowered(LOSSLESS.withVdd(vdd)), POWER_CLOCK_1, 2, POWER | DC2);
    double from = bench.pass(Time.ms(10)).supply().volts();

    table2(bench, POWER | DC1);

    double pulseEnergy = L * Math.pow(vdd * CLOCK / L, 2) / 2;
    double needed =
        C / 2 * (Math.pow(0.95 * V16 + DIODE - vdd, 2) - Math.pow(from + DIODE - vdd, 2));
    assertThat(startUpOf(bench)).isCloseTo(needed / pulseEnergy * 3 * CLOCK, withinPercentage(1));
  }

  /** In discontinuous conduction (V + Vd − VDD) I = L Ipeak² f / 2. */
  @Test
  void anOverloadedBoostSettlesWhereThePowerBalances() {
    double vdd = 3.3;
    Bench bench = allLit(unpowered(LOSSLESS.withVdd(vdd)), 16);
    table2(bench, POWER_CLOCK_1, 0, POWER | DC1).pass(Time.ms(100));

    double power = L * Math.pow(vdd * CLOCK / 2 / L, 2) / 2 / CLOCK;
    Supply supply = bench.supply();
    assertThat(supply.volts()).isCloseTo(vdd - DIODE + power / FULL_LOAD, withinPercentage(1));
    assertThat(supply.isSettled()).isTrue();
    assertThat(rules(bench)).containsExactly(Rule.SUPPLY_SAG);
  }

  @Test
  void inRegulationThePulsesBringTheEnergyThatThePanelUses() {
    Bench bench = allLit(unpowered(LOSSLESS), 16);
    Pulses gdr = new Pulses(bench, "gdr");
    table2(bench, POWER | DC1).pass(Time.ms(20));
    gdr.clear();
    double seconds = 0.1;

    bench.pass(Time.seconds(seconds));

    int pulses = gdr.rises().size();
    double volts = bench.supply().volts();
    double peak = 5 * 5 * CLOCK / L;
    double fallTime = L * peak / (volts + DIODE - 5);
    double drawn = pulses * 5 * peak / 2 * (5 * CLOCK + fallTime);
    assertThat(drawn).isCloseTo((volts + DIODE) * FULL_LOAD * seconds, withinPercentage(1));
  }

  /** With quick switches the two flying capacitors, in series, share their charge with C0. */
  @Test
  void thePumpsRippleAndStartUpFollowFromSharingCharge() {
    double vdd = 2.6;
    double c0 = 100e-6;
    Setup setup =
        ANALOG
            .withVdd(vdd)
            .withParameter("switch-resistance", 1)
            .withParameter("pump-capacitor", c0);
    Bench bench = allLit(unpowered(setup.withParameter("dot-threshold", 6.9)), 1);
    table2(bench, POWER | DC2).pass(Time.ms(40));

    double share = 0.5e-6 / (0.5e-6 + c0);
    double pulses = Math.log((3 * vdd - 0.95 * 7.2) / (2 * vdd + DIODE)) / Math.log(1 - share);
    assertThat(startUpOf(bench)).isCloseTo(pulses * 24 * CLOCK, withinPercentage(2));
    assertThat(bench.supply().ripple()).isCloseTo((3 * vdd - 7.2) * share, withinPercentage(5));
  }

  /** An unregulated pump is its multiple of the input behind (n − 1) / fC. */
  @ParameterizedTest
  @CsvSource({"3.3, 3", "5, 2"})
  void theBoosterDroopsByItsOutputResistance(double vdd, int factor) {
    double c = 10e-6;
    Setup setup =
        Setup.of(RW1067)
            .withAnalog()
            .withVdd(vdd)
            .withParameter("switch-resistance", 1)
            .withParameter("booster-capacitor", c);
    Supply supply = Bench.of(setup).initialised().pass(Time.ms(100)).supply();

    double hertz = 270e3 / 32;
    double load = vdd / 2 * (1 + 300 / 200.0) * (1 / 67e3 + 1 / 500e3);
    assertThat(supply.load()).isCloseTo(load, withinPercentage(0.1));
    assertThat(0.8 * factor * vdd - supply.volts())
        .isCloseTo(load * (factor - 1) / (hertz * 1e-6), withinPercentage(5));
    double flying = 1e-6 / (factor - 1);
    assertThat(supply.ripple())
        .isCloseTo(load / (2 * hertz) * (1 / c + 1 / (c + flying)), withinPercentage(15));
  }

  private static double startUpOf(Bench bench) {
    return (double) bench.supply().startUp().orElseThrow() * 1e-12;
  }
}
