package dev.comseg.junit;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Setup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A bench whose waveforms grow in a scratch folder until it is known whether they are wanted. */
final class TracedBench {
  private final Setup setup;
  private final String name;
  private final String vcd;
  private final String view;
  private final Bench bench;
  private final Path scratch;

  TracedBench(Setup setup, String name, String... globs) {
    this.setup = setup;
    this.name = name;
    vcd = name + ".vcd";
    view = name + ".gtkw";
    bench = Bench.of(setup);
    try {
      scratch = Files.createTempDirectory("comseg-junit");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      bench.trace(scratch.resolve(vcd), globs);
    } catch (RuntimeException noSuchSignal) {
      scratch.toFile().delete();
      throw noSuchSignal;
    }
  }

  Bench bench() {
    return bench;
  }

  /** Scans one more frame, and returns it with the findings. */
  String describe() {
    StringBuilder text = new StringBuilder(name + " failed on this board: ");
    text.append(setup.chip() + ", " + setup.panel() + " panel, " + setup.bus().id() + " bus\n");
    // Where Java would print the dots as question marks, the rows of text must do.
    CharsetEncoder console = Charset.defaultCharset().newEncoder();
    bench
        .screen()
        .toString()
        .lines()
        .filter(line -> line.startsWith("row") || console.canEncode('█'))
        .forEach(line -> text.append(line).append('\n'));
    List<Finding> findings = bench.findings();
    findings.forEach(finding -> text.append(finding).append('\n'));
    return text + (findings.isEmpty() ? "No findings.\n" : "");
  }

  /** Moves the waveforms to a folder, and returns the file of their view. */
  Path keep(Path folder) throws IOException {
    try {
      bench.close();
      Files.createDirectories(folder);
      Files.move(scratch.resolve(vcd), folder.resolve(vcd), REPLACE_EXISTING);
      return Files.move(scratch.resolve(view), folder.resolve(view), REPLACE_EXISTING);
    } finally {
      removeScratch();
    }
  }

  /** Also removes from the folder what an earlier failure of this test left there. */
  void discard(Path folder) throws IOException {
    bench.close();
    removeScratch();
    if (Files.isDirectory(folder)) {
      removeFilesFrom(folder);
    }
  }

  private void removeScratch() throws IOException {
    removeFilesFrom(scratch);
    Files.delete(scratch);
  }

  private void removeFilesFrom(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(vcd));
    Files.deleteIfExists(folder.resolve(view));
  }
}
