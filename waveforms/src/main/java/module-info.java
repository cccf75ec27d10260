import org.jspecify.annotations.NullMarked;

/** Signals in files: writes VCD and GTKWave views, and reads captures. It knows no chip. */
@NullMarked
module dev.comseg.waveforms {
  requires static transitive org.jspecify;

  exports dev.comseg.waves.io to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.waves.read to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.waves.write to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
}
