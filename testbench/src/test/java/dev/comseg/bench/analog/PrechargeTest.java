package dev.comseg.bench.analog;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.analog.Boards.DC1;
import static dev.comseg.bench.analog.Boards.DVR_ON;
import static dev.comseg.bench.analog.Boards.POWER;
import static dev.comseg.bench.analog.Boards.allLit;
import static dev.comseg.bench.analog.Boards.table2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Setup;
import dev.comseg.sim.Probe;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrechargeTest {
  private static final int DVR_ADJUST = 0x70;
  private static final int SMART_PRECHARGE_OFF = 0x77;
  private static final int LINE = 320 + 8 * 27;

  private final Bench bench = Bench.of(RS0012);

  /** Assumed: 4 clocks, and 4 more for each 50 kilohms. */
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 50", "2, 100", "3, 200"})
  void dvrLengthensThePhaseAtTheStartOfEachLine(int dvr, int kilohms) {
    Pulses phase = new Pulses(bench, "precharge");
    Probe com = bench.probe("master.com");
    Probe precharge = bench.probe("master.precharge");
    allLit(bench.initialised(), 1);
    table2(bench, POWER | DVR_ON | DC1, DVR_ADJUST | dvr, SMART_PRECHARGE_OFF).screen();
    com.onChange(() -> assertThat(precharge.isHigh()).isTrue());
    phase.clear();

    bench.screen();

    assertThat(phase.periods()).containsOnly((double) LINE);
    assertThat(phase.widths()).containsOnly(4 + 4 * kilohms / 50.0);
  }

  @Test
  void anOuterResistorIsInSeries() {
    Bench longer = Bench.of(Setup.of(RS0012).withParameter("dvr-resistor", 1e6));
    Pulses phase = new Pulses(longer, "precharge");
    allLit(longer.initialised(), 1);
    table2(longer, POWER | DVR_ON | DC1, DVR_ADJUST | 3, SMART_PRECHARGE_OFF).screen();
    phase.clear();

    longer.screen();

    assertThat(phase.widths()).containsOnly(4 + 4 * 1200 / 50.0);
  }

  @Test
  void dvrCountsOnlyWhileItsBlockIsOn() {
    Pulses phase = new Pulses(bench, "precharge");

    table2(bench.initialised(), DVR_ADJUST | 3).text("Hello").screen();

    assertThat(phase.widths()).containsOnly(4.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void smartPrechargeSkipsTheLinesThatWereAlreadyLit(boolean smart) {
    Probe seg = bench.probe("master.seg");
    Probe precharge = bench.probe("master.precharge");
    bench.initialised().text("Hello, pre-charge");
    if (!smart) {
      table2(bench, SMART_PRECHARGE_OFF);
    }
    bench.screen();
    List<BigInteger> lit = new ArrayList<>();
    List<BigInteger> charged = new ArrayList<>();
    bench
        .probe("master.com")
        .onChange(
            () -> {
              lit.add(seg.value());
              charged.add(precharge.value());
            });

    bench.screen();

    assertThat(new HashSet<>(lit)).hasSizeGreaterThan(5);
    for (int line = 1; line < lit.size(); line++) {
      assertThat(charged.get(line))
          .isEqualTo(smart ? lit.get(line).andNot(lit.get(line - 1)) : lit.get(line));
    }
  }
}
