import org.jspecify.annotations.NullMarked;

/** Runs any design through time. */
@NullMarked
module dev.comseg.sim {
  requires transitive dev.comseg.rtl;
  requires org.objectweb.asm;

  exports dev.comseg.sim;
  exports dev.comseg.sim.verilog to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
}
