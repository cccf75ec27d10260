package dev.comseg.junit;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Setup;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The benches of one test. */
final class TestBenches implements Benches {
  private final WithBench annotation;
  private final String name;
  private final List<TracedBench> benches = new ArrayList<>();
  private @Nullable Bench annotated;

  TestBenches(WithBench annotation, String name) {
    this.annotation = annotation;
    this.name = name;
  }

  /** Returns the bench that the annotation describes; the same one every time. */
  Bench annotated() {
    if (annotated == null) {
      annotated =
          of(Setup.of(annotation.chip()).withBus(annotation.bus()).withPanel(annotation.panel()));
    }
    return annotated;
  }

  @Override
  public synchronized Bench of(Setup setup) {
    String suffix = benches.isEmpty() ? "" : ".bench" + (benches.size() + 1);
    TracedBench traced = new TracedBench(setup, name + suffix, annotation.trace());
    benches.add(traced);
    return traced.bench();
  }

  void discard(Path folder) throws IOException {
    for (TracedBench bench : benches) {
      bench.discard(folder);
    }
  }

  void keep(Path folder, PrintStream out) throws IOException {
    for (TracedBench bench : benches) {
      // The screen is printed first, in case the files cannot be kept.
      out.print(bench.describe());
      out.println("Waveforms: gtkwave " + bench.keep(folder).toAbsolutePath());
    }
  }
}
