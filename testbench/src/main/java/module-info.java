import org.jspecify.annotations.NullMarked;

/** Drives and judges a display module. */
@NullMarked
@SuppressWarnings("requires-automatic") // commons-math3 has no descriptor
module dev.comseg.testbench {
  requires transitive dev.comseg.sim;
  requires dev.comseg.avr;
  requires dev.comseg.waveforms;
  requires com.fasterxml.jackson.core;
  requires commons.math3;
  requires java.desktop; // ImageIO, for --gif alone

  exports dev.comseg.bench;
  exports dev.comseg.bench.adapter to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.analog to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.board to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.board.panel to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.bus to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.check to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.chip to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.drive.cosim to
      dev.comseg.cli;
  exports dev.comseg.bench.drive.firmware to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.drive.host to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.drive.replay to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.drive.script to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.out.hdl to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.out.html to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.out.model to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.out.picture to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.out.report to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.out.trace to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.profile to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.run to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.spec to
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.bench.text to
      dev.comseg.cli,
      dev.comseg.benchmarks;
}
