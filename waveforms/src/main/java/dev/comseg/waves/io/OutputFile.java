package dev.comseg.waves.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that it appears whole or not at all. */
public final class OutputFile {
  private static final int LONGEST_LINK_CHAIN = 40;

  /** What goes into a file. It need not close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /** Writes the file, and the folders above it. On any failure an older file stays as it was. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      Path target = followLinks(file);
      if (isDevice(target)) {
        fill(openInPlace(file), content);
      } else {
        replace(target, content);
      }
    } catch (IOException e) {
      throw FileErrors.writing(file.toString(), e);
    } catch (UncheckedIOException e) {
      throw FileErrors.writing(file.toString(), Objects.requireNonNull(e.getCause()));
    }
  }

  /** Opens the file itself, for output that is worth having even if it is cut short. */
  public static OutputStream openInPlace(Path file) {
    checkWritable(file);
    try {
      Path target = followLinks(file);
      if (!isDevice(target)) {
        Files.createDirectories(folderOf(target));
        return Files.newOutputStream(target);
      }
      return same(file, Path.of("/dev/stdout"))
          ? standardOutput()
          : Files.newOutputStream(target, APPEND);
    } catch (IOException e) {
      throw FileErrors.writing(file.toString(), e);
    }
  }

  /** Refuses now what {@link #write} would refuse after a long run. It creates nothing. */
  public static void checkWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "is a directory; name a file in it");
    }
    try {
      Path target = followLinks(file);
      if (isDevice(target)) {
        return;
      }
      Path folder = existingPart(folderOf(target));
      if (!Files.isDirectory(folder)) {
        throw new FileAlreadyExistsException(folder.toString());
      }
      if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
        throw new AccessDeniedException(target.toString());
      }
    } catch (IOException e) {
      throw FileErrors.writing(file.toString(), e);
    }
  }

  /** Tells whether two names lead to one file, which need not exist yet. */
  public static boolean same(Path a, Path b) {
    try {
      if (Files.exists(a) && Files.exists(b)) {
        return Files.isSameFile(a, b);
      }
      return canonical(a).equals(canonical(b));
    } catch (IOException e) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  /** Returns the absolute name with every link resolved, of a file that need not exist yet. */
  public static Path canonical(Path file) throws IOException {
    Path target = followLinks(file);
    Path known = existingPart(target);
    Path real = known.toRealPath();
    for (int i = known.getNameCount(); i < target.getNameCount(); i++) {
      real = real.resolve(target.getName(i));
    }
    return real.normalize();
  }

  private static void replace(Path target, Content content) throws IOException {
    Files.createDirectories(folderOf(target));
    // Not Files.createTempFile: its file could be read by its owner alone.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".comseg-" + unique + ".tmp");
    Runnable discard = () -> draft.toFile().delete();
    ExitHook hook = new ExitHook(discard);
    try {
      fill(Files.newOutputStream(draft, CREATE_NEW), content);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      discard.run();
      hook.cancel();
    }
  }

  private static void fill(OutputStream file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(file)) {
      content.writeTo(out);
    }
  }

  /** Shares the position of the program's other output, and stays open for it. */
  private static OutputStream standardOutput() {
    System.out.flush();
    return new FileOutputStream(FileDescriptor.out) {
      @Override
      public void close() {}
    };
  }

  /** Stops at a link in /proc: that names an open descriptor, which must not be replaced. */
  private static Path followLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (folderOf(path).toRealPath().startsWith("/proc")) {
        break;
      }
      if (links == LONGEST_LINK_CHAIN) {
        throw new IOException("its symbolic links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private static Path folderOf(Path absolute) {
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }

  private static boolean isDevice(Path target) {
    return Files.isSymbolicLink(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }

  /** Returns the path, or else the nearest folder above it that exists. */
  public static Path existingPart(Path path) {
    Path parent = path.getParent();
    return parent == null || Files.exists(path) ? path : existingPart(parent);
  }
}
