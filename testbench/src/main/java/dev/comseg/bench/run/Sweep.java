package dev.comseg.bench.run;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.profile.Corners;
import dev.comseg.bench.profile.FoscRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;

/** Runs an experiment again and again, on all cores. It works where a run has passed. */
public final class Sweep {
  public static final int MOST_SAMPLES = 100_000;
  public static final double CONFIDENCE = 0.95;

  /** The search for the slowest oscillator goes this far beyond the range, to one part in 2000. */
  private static final int SEARCH_FACTOR = 8;

  private static final int RESOLUTION = 2_000;
  private static final long LOWEST_FOSC = 1_000;
  private static final long HIGHEST_FOSC = 10_000_000;

  /** Assumed: frequencies are normal, and the range reaches this many deviations either way. */
  private static final double DEVIATIONS = 3;

  /** A run at one supply and oscillator. */
  public record Corner(
      double vdd,
      long fosc,
      List<Finding> errors,
      List<Margin> margins,
      List<FailedExpectation> failures) {
    public boolean works() {
      return errors.isEmpty() && failures.isEmpty();
    }
  }

  /**
   * The slowest oscillator that works at one supply, if any does.
   *
   * @param isEndOfSearch slower ones were not tried
   */
  public record Slowest(double vdd, OptionalLong fosc, boolean isEndOfSearch) {}

  /** How many of some random chips work, and the interval for their share of all chips. */
  public record Share(int samples, int working, long seed, double low, double high) {}

  private final Experiment experiment;
  private final FoscRange range;
  private final List<Double> supplies;

  /**
   * Sweeps the corners of the chip's datasheet.
   *
   * @param asked replaces the datasheet's oscillators
   * @param keepsVdd only the experiment's own supply is tried
   */
  public Sweep(Experiment experiment, Optional<FoscRange> asked, boolean keepsVdd) {
    this.experiment = experiment;
    Plan plan = Plan.of(experiment.setup());
    Corners corners = plan.profile().corners(plan.spec());
    range = asked.orElse(corners.oscillators());
    supplies = keepsVdd ? List.of(experiment.setup().vdd()) : corners.supplies();
  }

  public FoscRange range() {
    return range;
  }

  public List<Corner> corners() {
    List<Setup> boards = new ArrayList<>();
    for (double vdd : supplies) {
      range
          .corners()
          .forEach(fosc -> boards.add(experiment.setup().withVdd(vdd).withFosc(fosc.hertz())));
    }
    return boards.parallelStream().map(this::run).toList();
  }

  public List<Slowest> slowest(List<Corner> corners) {
    return supplies.parallelStream().map(vdd -> slowestAt(vdd, corners)).toList();
  }

  /** Tries random chips at the experiment's own supply. */
  public Share share(int samples, long seed) {
    if (range.slowest() == range.fastest()) {
      throw new IllegalArgumentException(
          "--samples needs a range of frequencies, and there is only one; give one as in --fosc 200kHz..300kHz");
    }
    Random random = new Random(seed);
    double middle = (double) (range.slowest() + range.fastest()) / 2;
    double deviation = (double) (range.fastest() - range.slowest()) / 2 / DEVIATIONS;
    long[] frequencies =
        LongStream.generate(() -> Math.round(middle + deviation * random.nextGaussian()))
            .filter(fosc -> fosc >= range.slowest() && fosc <= range.fastest())
            .limit(samples)
            .toArray();
    int working =
        (int)
            LongStream.of(frequencies)
                .parallel()
                .filter(fosc -> works(experiment.setup().vdd(), fosc))
                .count();
    ConfidenceInterval interval =
        new WilsonScoreInterval().createInterval(samples, working, CONFIDENCE);
    return new Share(
        samples,
        working,
        seed,
        Math.max(0, interval.getLowerBound()),
        Math.min(1, interval.getUpperBound()));
  }

  /** A slower clock only makes the chip busy for longer, so the boundary can be bisected. */
  private Slowest slowestAt(double vdd, List<Corner> corners) {
    long good =
        corners.stream()
            .filter(corner -> corner.vdd == vdd && corner.works())
            .mapToLong(Corner::fosc)
            .min()
            .orElse(0);
    long ceiling = Math.min(HIGHEST_FOSC, range.fastest() * SEARCH_FACTOR);
    for (long fosc = range.fastest(); good == 0 && fosc < ceiling; ) {
      fosc = Math.min(ceiling, fosc + fosc / 8);
      good = works(vdd, fosc) ? fosc : 0;
    }
    if (good == 0) {
      return new Slowest(vdd, OptionalLong.empty(), false);
    }
    long bad = Math.max(LOWEST_FOSC, range.slowest() / SEARCH_FACTOR);
    if (works(vdd, bad)) {
      return new Slowest(vdd, OptionalLong.of(bad), true);
    }
    while (good - bad > Math.max(1, good / RESOLUTION)) {
      long middle = (good + bad) / 2;
      if (works(vdd, middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return new Slowest(vdd, OptionalLong.of(good), false);
  }

  private boolean works(double vdd, long fosc) {
    return run(experiment.setup().withVdd(vdd).withFosc(fosc)).works();
  }

  private Corner run(Setup board) {
    Report report = experiment.run(board, List.of());
    List<Finding> errors =
        report.findings().stream().filter(finding -> finding.severity() == Severity.ERROR).toList();
    return new Corner(board.vdd(), board.fosc(), errors, report.margins(), report.failures());
  }
}
