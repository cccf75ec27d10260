import org.jspecify.annotations.NullMarked;

/** Drives and judges a display module. */
@NullMarked
module dev.comseg.testbench {
  requires transitive dev.comseg.sim;
  requires dev.comseg.waveforms;
  requires java.desktop; // ImageIO, for --gif alone

  exports dev.comseg.bench;
}
