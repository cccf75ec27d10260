import org.jspecify.annotations.NullMarked;

/** The comseg command. It exports nothing. */
@NullMarked
module dev.comseg.cli {
  requires dev.comseg.testbench;
  requires dev.comseg.waveforms;
  requires info.picocli;

  opens dev.comseg.cli to
      info.picocli;
}
