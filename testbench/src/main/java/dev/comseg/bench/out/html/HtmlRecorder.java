package dev.comseg.bench.out.html;

import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.waves.io.OutputFile;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a run as one page that needs nothing but a browser. */
public final class HtmlRecorder implements Recorder {
  private final Path file;
  private @Nullable Recording recording;

  public HtmlRecorder(Path file) {
    this.file = file;
  }

  @Override
  public void start(Rig rig) {
    recording = new Recording(rig);
  }

  @Override
  public void finish(Report report) {
    Recording.Run run = Objects.requireNonNull(recording).end(report);
    OutputFile.write(file, out -> Page.write(run, out));
  }
}
