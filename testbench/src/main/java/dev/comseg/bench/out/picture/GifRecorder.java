package dev.comseg.bench.out.picture;

import dev.comseg.bench.Time;
import dev.comseg.bench.out.picture.Film.Shot;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.waves.io.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the panel over a run as a GIF that plays at the speed of the run. */
public final class GifRecorder implements Recorder {
  private static final int MOST_PICTURES = 600;
  private static final long CENTISECOND = Time.ms(10);

  /** Browsers play any shorter delay as a tenth of a second. */
  private static final long SHORTEST_DELAY = 2;

  /** Time to read the last picture before the loop starts again. */
  private static final long LAST_DELAY = 100;

  private final Path file;
  private final Consumer<String> remarks;
  private final int mostPictures;
  private @Nullable Film film;

  /** Makes a recorder that says in a remark what it leaves out. */
  public GifRecorder(Path file, Consumer<String> remarks) {
    this(file, remarks, MOST_PICTURES);
  }

  GifRecorder(Path file, Consumer<String> remarks, int mostPictures) {
    this.mostPictures = mostPictures;
    this.file = file;
    this.remarks = remarks;
  }

  @Override
  public void start(Rig rig) {
    film = new Film(rig, mostPictures, () -> {});
  }

  @Override
  public void finish(Report report) {
    Film whole = Objects.requireNonNull(film);
    List<Shot> shots = whole.endWith(report.screen());
    Geometry geometry = new Geometry(whole.tallest(), Geometry.COARSE);
    OutputFile.write(file, out -> write(shots, report.time(), geometry, out));
    whole.omission().ifPresent(omission -> remarks.accept(file + ": " + omission));
  }

  private static void write(List<Shot> shots, long end, Geometry geometry, OutputStream out)
      throws IOException {
    long played = shots.get(0).time() / CENTISECOND;
    try (Gif gif = new Gif(out)) {
      for (int i = 0; i < shots.size(); i++) {
        boolean isLast = i == shots.size() - 1;
        long until = (isLast ? end : shots.get(i + 1).time()) / CENTISECOND;
        // A picture that had to be stretched is made up for by the next long one.
        long delay = Math.max(until - played, isLast ? LAST_DELAY : SHORTEST_DELAY);
        Shot shot = shots.get(i);
        gif.add(new Painting(shot.screen(), shot.brightness(), geometry), delay);
        played += delay;
      }
    }
  }
}
