import org.jspecify.annotations.NullMarked;

/** An ATmega328P that runs ELF and HEX files cycle by cycle. It knows no display. */
@NullMarked
module dev.comseg.avr {
  requires static transitive org.jspecify;

  exports dev.comseg.avr to
      dev.comseg.testbench,
      dev.comseg.benchmarks;
  exports dev.comseg.avr.core to
      dev.comseg.testbench,
      dev.comseg.benchmarks;
  exports dev.comseg.avr.debug to
      dev.comseg.testbench,
      dev.comseg.benchmarks;
  exports dev.comseg.avr.image to
      dev.comseg.testbench,
      dev.comseg.benchmarks;
  exports dev.comseg.avr.peripheral to
      dev.comseg.testbench,
      dev.comseg.benchmarks;
}
