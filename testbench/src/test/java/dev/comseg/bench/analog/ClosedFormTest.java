package dev.comseg.bench.analog;

import static dev.comseg.bench.analog.Boards.ANALOG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.comseg.bench.Setup;
import dev.comseg.bench.analog.ChargePump.Phase;
import dev.comseg.bench.board.Plan;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The circuits against Kirchhoff's laws, integrated numerically with the energy beside them. */
class ClosedFormTest {
  private static final double STEP = 0.5e-9;
  private static final double VDD = 5;
  private static final double LOAD = 0.02;

  @ParameterizedTest
  @CsvSource({ // rings; too damped to ring; critically damped; rings many times in a period
    "10e-6, 22e-6, 0.1",
    "10e-6, 22e-6, 5",
    "4e-6, 4e-6, 2",
    "1e-6, 1e-6, 0.1"
  })
  void theBoostCircuitAgreesWithAnIntegratorAndKeepsItsEnergy(double l, double c, double coilOhms) {
    Setup setup = ANALOG.withParameter("coil", l).withParameter("boost-capacitor", c);
    Boost boost = new Boost(Plan.specOf(setup.withParameter("coil-resistance", coilOhms)));
    double drop = 0.35;
    double switchOhms = 1 + 0.1;
    // Coil current, output voltage, energy drawn, energy lost or delivered.
    double[] y = {0, VDD - drop, 0, 0};
    double stored = c * y[1] * y[1] / 2;
    Random random = new Random(1);

    for (int phase = 0; phase < 24; phase++) {
      boolean gate = phase % 2 == 1;
      double seconds = (0.5 + random.nextDouble() * (gate ? 4 : 25)) * 1e-6;
      boost.setGate(gate);
      boost.advance(seconds, LOAD);
      y =
          integrate(
              y,
              seconds,
              s -> {
                double i = Math.max(0, s[0]);
                double drain = gate ? i * switchOhms : s[1] + drop;
                double slope = (VDD - i * coilOhms - drain) / l;
                double lost = i * i * coilOhms + i * (gate ? drain : drop);
                return new double[] {
                  s[0] <= 0 && slope < 0 ? 0 : slope,
                  ((gate ? 0 : i) - LOAD) / c,
                  VDD * i,
                  lost + s[1] * LOAD
                };
              });
      y[0] = Math.max(0, y[0]);

      assertThat(boost.coilAmps()).isCloseTo(y[0], within(1e-4));
      assertThat(boost.volts()).isCloseTo(y[1], within(1e-4));
    }
    double gained = (c * square(boost.volts()) + l * square(boost.coilAmps())) / 2 - stored;
    assertThat(gained + y[3]).isCloseTo(y[2], withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theChargePumpAgreesWithAnIntegratorAndKeepsItsEnergy(int n) {
    double flying = 1e-6;
    double c = 4.7e-6;
    double ohms = 10;
    ChargePump pump = new ChargePump(Plan.specOf(ANALOG), VDD, n, c);
    // Flying voltage, output voltage, energy drawn, energy lost or delivered.
    double[] y = new double[4];
    Random random = new Random(2);

    for (int step = 0; step < 24; step++) {
      Phase phase = List.of(Phase.OPEN, Phase.FILL, Phase.STACK).get(step % 3);
      double seconds = (0.5 + 20 * random.nextDouble()) * 1e-6;
      pump.setPhase(phase);
      pump.advance(seconds, LOAD);
      y =
          integrate(
              y,
              seconds,
              s -> {
                double fill = phase == Phase.FILL ? (VDD - s[0]) / (2 * ohms) : 0;
                double stack = phase == Phase.STACK ? (VDD + n * s[0] - s[1]) / (n + 1) / ohms : 0;
                double lost = (2 * n * square(fill) + (n + 1) * square(stack)) * ohms;
                return new double[] {
                  (fill - stack) / flying,
                  (stack - LOAD) / c,
                  VDD * (n * fill + stack),
                  lost + s[1] * LOAD
                };
              });

      assertThat(pump.flyingVolts()).isCloseTo(y[0], within(1e-6));
      assertThat(pump.volts()).isCloseTo(y[1], within(1e-6));
    }
    double gained = (n * flying * square(pump.flyingVolts()) + c * square(pump.volts())) / 2;
    assertThat(gained + y[3]).isCloseTo(y[2], withinPercentage(0.01));
  }

  private static double[] integrate(
      double[] start, double seconds, UnaryOperator<double[]> slopes) {
    FirstOrderDifferentialEquations equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return start.length;
          }

          @Override
          public void computeDerivatives(double t, double[] y, double[] yDot) {
            System.arraycopy(slopes.apply(y), 0, yDot, 0, yDot.length);
          }
        };
    double[] end = new double[start.length];
    new ClassicalRungeKuttaIntegrator(STEP).integrate(equations, 0, start, seconds, end);
    return end;
  }

  private static double square(double x) {
    return x * x;
  }
}
