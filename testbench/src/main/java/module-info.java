import org.jspecify.annotations.NullMarked;

/** Drives and judges a display module. */
@NullMarked
@SuppressWarnings("requires-automatic") // commons-math3 has no descriptor
module dev.comseg.testbench {
  requires transitive dev.comseg.sim;
  requires dev.comseg.waveforms;
  requires com.fasterxml.jackson.core;
  requires commons.math3;
  requires java.desktop; // ImageIO, for --gif alone

  exports dev.comseg.bench;
  exports dev.comseg.bench.analog to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.board to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.check to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.hdl to
      dev.comseg.cli;
  exports dev.comseg.bench.html to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.picture to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.replay to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.report to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.rig to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.script to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.spec to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.sweep to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.text to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.trace to
      dev.comseg.cli,
      dev.comseg.benchmarks;
}
