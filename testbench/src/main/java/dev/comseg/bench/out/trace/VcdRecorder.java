package dev.comseg.bench.out.trace;

import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.waves.io.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run's waveforms. They grow under their own name, so that an interrupted run leaves a
 * file worth opening; an older file waits aside, and comes back if the input is refused.
 */
public final class VcdRecorder implements Recorder {
  private final TraceRequest request;
  private @Nullable Tracer tracer;
  private @Nullable Path older;
  private boolean created;

  public VcdRecorder(TraceRequest request) {
    this.request = request;
  }

  @Override
  public void start(Rig rig) {
    Path vcd = request.vcd();
    try {
      if (Files.isRegularFile(vcd, LinkOption.NOFOLLOW_LINKS)) {
        Path aside = vcd.resolveSibling("." + vcd.getFileName() + "." + System.nanoTime() + ".old");
        older = Files.move(vcd, aside);
        aside.toFile().deleteOnExit();
      }
    } catch (IOException e) {
      throw new BadInputException(
          vcd.toString(), "cannot be replaced; choose another name or folder");
    }
    created = !Files.exists(vcd, LinkOption.NOFOLLOW_LINKS);
    tracer = new Tracer(rig, request);
  }

  @Override
  public void finish(Report report) {
    if (tracer != null) {
      tracer.finish();
    }
    if (older != null) {
      older.toFile().delete();
    }
  }

  @Override
  public void abandon() {
    try {
      if (tracer != null) {
        tracer.closeFile();
      }
      if (older != null) {
        Files.move(older, request.vcd(), StandardCopyOption.REPLACE_EXISTING);
      } else if (created) {
        Files.deleteIfExists(request.vcd());
      }
    } catch (IOException | BadInputException ignored) {
      // The refusal that is on its way to the user matters more.
    }
  }
}
