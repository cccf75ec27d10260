package dev.comseg.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.out.report.JsonReport;
import dev.comseg.bench.out.trace.TraceRequest;
import dev.comseg.bench.out.trace.Tracer;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.Probe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A run that skips repeated frames cannot be told from one that simulates every cycle. */
class RepeatedFramesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 3);
  private static final int DISPLAY_WITH_BLINKING_CURSOR = 0x0F;

  /** Three blink phases of the chip that has the longest. */
  private static final int LONGEST_WAIT_CLOCKS = 1_500_000;

  @ParameterizedTest
  @EnumSource
  void randomProgramsWithLongWaitsLeaveTheSameState(Chip chip) {
    long skipped = 0;
    long cycles = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Setup setup =
          seed % 3 == 2 ? Setup.of(chip).withBus(Bus.M6800_4).withPanel("40x2") : Setup.of(chip);
      // An odd frequency puts the edges between picoseconds, so that no two frames are as long.
      setup = setup.withFosc(chip.nominalHertz() + 7L * seed);
      Rig plain = new Rig(setup.withEveryCycle());
      Rig fast = new Rig(setup);

      assertThat(play(fast, seed)).as("seed %s", seed).isEqualTo(play(plain, seed));
      assertThat(plain.board().simulation().skippedCycles()).isZero();
      skipped += fast.board().simulation().skippedCycles();
      cycles += fast.board().timeline().cycles();
    }
    assertThat(skipped).isGreaterThan(cycles / 3);
  }

  @ParameterizedTest
  @EnumSource
  void anHourOfABlinkingScreenIsNearlyAllSkipped(Chip chip) {
    Rig rig = blinking(Setup.of(chip));

    rig.board().timeline().pass(Time.seconds(3600));

    long simulated = rig.board().timeline().cycles() - rig.board().simulation().skippedCycles();
    assertThat(simulated).isLessThan(2_000_000);
    assertThat(rig.scan().row(1)).startsWith("Hi");
  }

  @Test
  void aWindowOfWaveformsForbidsTheJumpForJustItsSpan(@TempDir Path folder) {
    Setup setup = Setup.of(Chip.WS0010);
    Path plain = folder.resolve("plain.vcd");
    Path fast = folder.resolve("fast.vcd");

    traceTheTenthSecond(setup.withEveryCycle(), plain);
    long skipped = traceTheTenthSecond(setup, fast);

    assertThat(fast).hasSameTextualContentAs(plain);
    // More than lies on either side of the window.
    assertThat(skipped).isGreaterThan(15 * setup.fosc());
  }

  private static long traceTheTenthSecond(Setup setup, Path vcd) {
    Rig rig = blinking(setup);
    Tracer tracer =
        new Tracer(rig, new TraceRequest(vcd, List.of(), Time.seconds(9.9), Time.seconds(10)));
    rig.board().timeline().runUntil(Time.seconds(20));
    tracer.finish();
    return rig.board().simulation().skippedCycles();
  }

  private static Rig blinking(Setup setup) {
    Rig rig = new Rig(setup);
    Host host = new Host(rig);
    host.initialise();
    host.command(DISPLAY_WITH_BLINKING_CURSOR);
    host.text("Hi");
    return rig;
  }

  /** Sends any bytes at all, and notes everything that can be seen after each wait. */
  private static List<String> play(Rig rig, long seed) {
    Random random = new Random(seed);
    Timeline timeline = rig.board().timeline();
    Host host = new Host(rig);
    List<String> seen = new ArrayList<>();
    host.initialise();
    for (int step = 0; step < 4; step++) {
      host.command(0x80 | random.nextInt(8));
      host.data(random.ints(random.nextInt(6), 0, 256).toArray());
      host.command(DISPLAY_WITH_BLINKING_CURSOR);
      if (random.nextInt(3) > 0) {
        // 03 opens an RS0012's second table, and with it the converters and the length of a line.
        host.command(0x03);
        host.command(random.ints(random.nextInt(4), 0, 256).toArray());
        host.command(0x00);
      }
      if (random.nextInt(4) == 0) {
        host.pace(Time.us(2)); // so that the wait begins while the chip is busy
        host.command(0x01);
      }
      timeline.pass(
          random.nextLong(rig.board().oscillator().timeOf(LONGEST_WAIT_CLOCKS)) + Time.ms(100));
      for (Probe probe : rig.board().simulation().probes()) {
        seen.add(probe + " " + probe.value());
      }
      Screen last = rig.glass().screen();
      seen.add(timeline.now() + " " + timeline.cycles() + " " + last.frameRate() + last.dots());
      host.pace(0);
    }
    seen.add(JsonReport.of(rig.report("random", List.of())));
    return seen;
  }
}
