package dev.comseg.bench.out.hdl;

import dev.comseg.waves.io.ExitHook;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A hidden folder for files that are not whole yet. It goes when closed, and on Ctrl-C. */
final class Scratch implements AutoCloseable {
  final Path folder;
  private final ExitHook hook;

  Scratch(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, ".comseg-");
    hook = new ExitHook(this::discard);
  }

  @Override
  public void close() {
    discard();
    hook.cancel();
  }

  private void discard() {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      file.delete();
    }
    folder.toFile().delete();
  }
}
