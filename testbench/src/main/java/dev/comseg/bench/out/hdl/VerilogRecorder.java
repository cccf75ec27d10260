package dev.comseg.bench.out.hdl;

import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.verilog.TestbenchRecorder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a chip's Verilog into a folder, with a testbench of what its pins do in a run. */
public final class VerilogRecorder implements Recorder {
  private final PlacedChip chip;
  private final Path folder;
  private @Nullable TestbenchRecorder testbench;

  public VerilogRecorder(PlacedChip chip, Path folder) {
    this.chip = chip;
    this.folder = folder;
  }

  @Override
  public void start(Rig rig) {
    try {
      testbench =
          TestbenchRecorder.start(rig.board().simulation(), chip.scope(), chip.design(), folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void finish(Report report) {
    try {
      testbench().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public TestbenchRecorder testbench() {
    return Objects.requireNonNull(testbench, "the run has not started");
  }
}
