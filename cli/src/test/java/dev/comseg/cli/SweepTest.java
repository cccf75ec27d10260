package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  /** A RAM write takes 43 us at 270 kHz, so this pace suits chips from 270 kHz up: half of them. */
  private static final String PACED = "chip rw1067; init; pace 43us; text \"abc\"";

  @Test
  void theRw1067IsTriedAtBothSuppliesAndThreeOscillators() {
    Run run = sweep(PACED, "--json");

    assertThat(run.values("corners.vdd")).containsExactly("2.7", "2.7", "2.7", "5", "5", "5");
    assertThat(run.values("corners.fosc_hz")).startsWith("190000", "270000", "350000");
    assertThat(run.values("corners.works")).startsWith("false", "true", "true");
    assertThat(run.number("slowest.fosc_hz")).isCloseTo(270_000, withinPercentage(0.1));
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void theTableShowsTheMarginAtEachCorner() {
    // 43 - 43 x 270 / 190 us, and 43 - 43 x 270 / 350 us
    assertThat(sweep(PACED).out())
        .containsSubsequence("190 kHz", "-18.11 us", "350 kHz", "9.829 us");
  }

  @Test
  void theShareOfWorkingChipsIsSeededAndHasWilsonsInterval() {
    Run run = sweep(PACED, "--json", "--samples", "200", "--seed", "3");

    double share = run.number("share.working") / 200;
    double z = 1.959964;
    double spread = z * Math.sqrt(share * (1 - share) / 200 + z * z / (4 * 200 * 200));
    assertThat(run.number("share.low"))
        .isCloseTo((share + z * z / 400 - spread) / (1 + z * z / 200), within(1e-4));
    assertThat(0.5).isBetween(run.number("share.low"), run.number("share.high"));
    assertThat(sweep(PACED, "--json", "--samples", "200", "--seed", "3")).isEqualTo(run);
  }

  @Test
  void theRs0012IsTriedAtEveryRtn() {
    // At 4% a step, Clear outlasts 1.75 ms from RTN 13 up.
    Run run = sweep("chip rs0012; init; pace 1.75ms; cmd 01 02", "--json");

    assertThat(run.values("corners.works"))
        .hasSize(16)
        .startsWith("false", "false", "false", "true");
    assertThat(run.number("slowest.fosc_hz")).isCloseTo(1.2e6 * 1.5 / 1.75, withinPercentage(0.1));
  }

  @Test
  void aCaptureIsSweptOverTheUsersRange(@TempDir Path folder) throws IOException {
    Recording recording =
        new Recording().started().command(0x01).pause(7_750_000 - 66_000).text("x");

    Run run =
        Run.of(
            "sweep",
            recording.vcd(folder, Recording.NAMES),
            "--chip",
            "ws0010",
            "--fosc",
            "220..280kHz",
            "--json");

    assertThat(run.values("corners.fosc_hz")).containsExactly("220000", "250000", "280000");
    assertThat(run.number("slowest.fosc_hz")).isCloseTo(250e3 * 6.2 / 7.75, withinPercentage(0.1));
    assertThat(run.status()).isZero();
  }

  @Test
  void samplesNeedARange() {
    assertThat(sweep("chip ws0010; init", "--samples", "10").refusal())
        .contains("--fosc 200kHz..300kHz");
  }

  private static Run sweep(String script, String... options) {
    List<String> arguments = new ArrayList<>(List.of("sweep", "-"));
    arguments.addAll(List.of(options));
    return Run.withInput(script.getBytes(UTF_8), arguments.toArray());
  }
}
