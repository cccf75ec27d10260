package dev.comseg.bench.out.model;

import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.ST7066U;
import static dev.comseg.bench.Chip.WS0010;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Units;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model's checks against the Java ones, which other tests hold to the datasheets. */
class ModelChecksTest {
  private static final long ONE_NS = Time.ns(1);

  @TempDir Path folder;

  /** Each kind of bus. The narrowest panel needs no second chip. */
  static Stream<Setup> boards() {
    return Stream.of(
        board(HD44780, Bus.M6800_8).withVdd(3.3),
        board(RW1067, Bus.M6800_4),
        board(WS0010, Bus.I8080_4),
        board(WS0010, Bus.SPI),
        board(RS0012, Bus.I2C),
        board(RW1067, Bus.SPI4));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void eachLimitIsKeptAtItsValueAndBrokenOneNanosecondPast(Setup setup) {
    Stimulus stimulus = new Stimulus(setup);
    AcTable table = stimulus.board.limits();
    stimulus.powerUp();
    if (Lines.isFourBit(setup.bus())) {
      stimulus.host().nibble(/* data= */ false, 2);
    }
    // A host cannot make a negative time; random strobes do.
    List<Limit> limits =
        table.rows().stream()
            .filter(limit -> limit.span().place() == Span.Place.BUS && limit.time() > 0)
            .filter(limit -> limit.span() != Span.ACCESS)
            .toList();
    limits.forEach(limit -> exercise(stimulus, limit, limit.time()));
    long cleanUntil = stimulus.modelTime();
    limits.forEach(limit -> exercise(stimulus, limit, pastOf(limit)));

    ModelRun run = stimulus.agreed(folder, /* show= */ false);

    assertThat(run.breaches()).allMatch(breach -> breach.nanoseconds() > cleanUntil);
    for (Limit limit : limits) {
      String measurement = Units.spanBeside(pastOf(limit), limit.time());
      assertThat(limit.isMaximum() ? run.lines(".*: note .* ms: (.*)") : run.messages())
          .contains(limit.wording().replace("{}", measurement) + "; " + limit.demand());
    }
  }

  /** Lines change alone and together, at times around the limits, from before the chip is ready. */
  @ParameterizedTest
  @MethodSource("boards")
  void randomEdgesBreakTheSameRulesAtTheSameTimes(Setup setup) {
    assertThat(randomEdges(setup, 1).agreed(folder, /* show= */ false).breaches())
        .hasSizeGreaterThan(50);
  }

  static Stimulus randomEdges(Setup setup, long seed) {
    Stimulus stimulus = new Stimulus(setup);
    stimulus.pass(stimulus.board.limits().time(Span.POWER_ON) - Time.us(100));
    Random random = new Random(seed);
    for (int i = 0; i < 1500; i++) {
      int scale = List.of(30, 300, 300, 1500, 8000).get(random.nextInt(5));
      stimulus.pass(ONE_NS * (1 + random.nextInt(scale)));
      changeSomeLines(stimulus, random);
    }
    return stimulus;
  }

  @Test
  void theWaitsOfAnOledChipAreKeptAtTheirValuesAndBrokenOneNanosecondPast() {
    Stimulus stimulus = new Stimulus(board(RS0012, Bus.M6800_8));
    long untilLatch = Time.ns(20 + 250);
    stimulus.pass(Time.ms(500) - untilLatch - ONE_NS);
    stimulus.host().command(0x38);
    for (long past : List.of(0L, ONE_NS)) {
      Host host = stimulus.host();
      host.timing().override(Rule.RESET_PULSE, Time.us(2.5) - past);
      host.timing().override(Rule.RESET_RECOVERY, Time.us(2) - past);
      host.reset();
      // RTN = 10 slows the oscillator by 8%, so Clear takes 1.62 ms. The operand 01 is no Clear.
      host.command(0x03, 0x08, 0x01, 0x5A, 0x00);
      host.pace(Time.ms(1.62) - past);
      host.command(0x01);
      host.pace(Time.us(5));
      host.data('A');
    }

    assertThat(stimulus.agreed(folder, /* show= */ false).messages())
        .containsExactly(
            "A write came 499.999999 ms after power-on; tSTABLE needs 500 ms",
            "RESETB was low for 2.499 us; tRCYC needs 2.5 us",
            "A write began 1.999 us after the reset ended; tRECOVERY needs 2 us",
            "A write came 1.619999 ms after Clear Display; the RS0012 stays busy for up to 1.62 ms");
  }

  @Test
  void anInstructionsTimeGoesByTheTableThatTheDecoderIsIn() {
    Stimulus stimulus = new Stimulus(board(RW1067, Bus.M6800_8));
    stimulus.powerUp();
    Host host = stimulus.host();
    host.pace(Time.us(37));
    // 02 is Return Home, but with RE = 1 it only ends the power-down mode.
    host.command(0x34, 0x02, 0x30, 0x02, 0x06);

    assertThat(stimulus.agreed(folder, /* show= */ false).messages())
        .containsExactly(
            "A write came 37 us after Clear Display or Return Home;"
                + " the RW1067 stays busy for up to 1.53 ms");
  }

  @Test
  void theStrobeThatSitronixsOwnStartUpLosesIsNoError() {
    Stimulus stimulus = new Stimulus(board(ST7066U, Bus.M6800_4));
    stimulus.powerUp();
    Host host = stimulus.host();
    host.nibble(/* data= */ false, 3);
    host.command(0x28);
    stimulus.pass(Time.us(40));
    host.command(0x28, 0x0C);

    assertThat(stimulus.rig.transfers().refusedCount()).isOne();
    assertThat(stimulus.agreed(folder, /* show= */ false).breaches()).isEmpty();
  }

  private static Setup board(Chip chip, Bus bus) {
    return Setup.of(chip).withBus(bus).withPanel("8x2");
  }

  private static long pastOf(Limit limit) {
    return limit.time() + (limit.isMaximum() ? ONE_NS : -ONE_NS);
  }

  private static void exercise(Stimulus stimulus, Limit limit, long time) {
    Host host = stimulus.host();
    host.timing().override(limit.span().rule(), time);
    if (List.of(Span.READ_CYCLE, Span.READ_PULSE, Span.START_SETUP).contains(limit.span())) {
      host.status();
      host.status();
    } else if (limit.span() == Span.WRITE_CYCLE && !Lines.isFourBit(stimulus.board.setup().bus())) {
      // All that may follow a write so soon is a poll.
      host.pace(time);
      host.command(0x80);
      host.status();
    } else {
      host.data(0x55, 0xAA);
      host.command(0x83);
    }
    stimulus.pass(Time.us(100));
  }

  /** A line that the chip drives is left to it, since a model cannot see who else does. */
  private static void changeSomeLines(Stimulus stimulus, Random random) {
    Connector connector = stimulus.board.connector();
    int wired = Lines.atChip(stimulus.board.setup().bus()) & ~Lines.SDO;
    int half = random.nextInt() & wired;
    int changing = random.nextInt() & half;
    changing |= random.nextBoolean() ? wired & (Lines.E | Lines.WRB | Lines.SCL) : 0;
    for (int seldom : List.of(Lines.CSB, stimulus.board.resetLine())) {
      boolean usual = (connector.levels() & seldom) == (seldom & Lines.RESETB);
      changing |= random.nextInt(usual ? 60 : 3) == 0 ? seldom : 0;
    }
    int next = connector.levels() ^ changing;
    boolean quiet =
        stimulus.board.pads().answering() == 0 && stimulus.board.pads().settlesAt() == 0;
    boolean reads = (next & Lines.RW) != 0 || (next & Lines.RDB) == 0;
    if (reads) {
      connector.release(Lines.DB);
    }
    int kept = quiet && !reads ? 0 : Lines.DB | Lines.SDA;
    connector.drive(changing & ~kept, next);
    if (quiet && !reads) {
      connector.release(0);
    }
  }
}
