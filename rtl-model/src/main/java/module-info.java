import org.jspecify.annotations.NullMarked;

/** What the hardware is: the description API, and the chips described in it. */
@NullMarked
module dev.comseg.rtl {
  requires static transitive org.jspecify;

  exports dev.comseg.rtl;
  exports dev.comseg.gates to
      dev.comseg.sim,
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.netlist to
      dev.comseg.sim,
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.verilog to
      dev.comseg.sim,
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.chips to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.chips.core to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.chips.font to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.chips.hd44780 to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.chips.lcd to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
  exports dev.comseg.chips.oled to
      dev.comseg.testbench,
      dev.comseg.cli,
      dev.comseg.benchmarks;
}
