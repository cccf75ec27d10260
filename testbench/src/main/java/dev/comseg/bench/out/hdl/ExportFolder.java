package dev.comseg.bench.out.hdl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A folder that holds one export. A list of checksums tells the next export which files are ours
 * and unchanged; it replaces or removes those, and touches no other.
 */
public final class ExportFolder {
  /** In the format of {@code sha256sum}. */
  static final String CHECKSUMS = ".comseg-export";

  /** Writes an export's files into an empty folder. */
  @FunctionalInterface
  public interface Content {
    void writeInto(Path folder) throws IOException;
  }

  /**
   * File names.
   *
   * @param removed those of an earlier export that the new one lacks
   * @param foreign Verilog files that are the user's, and that {@code *.v} will match too
   */
  public record Outcome(List<String> written, List<String> removed, List<String> foreign) {}

  private final Path folder;
  private final List<String> earlier;

  private ExportFolder(Path folder) throws IOException {
    this.folder = folder;
    Path list = folder.resolve(CHECKSUMS);
    earlier = Files.exists(list) ? Files.readAllLines(list, ISO_8859_1) : List.of();
  }

  /** Makes the files aside, and changes the folder only once they are all whole. */
  public static Outcome write(Path folder, Content content) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder.toString(), "is a file; name a folder for the Verilog");
    }
    OutputFile.checkWritable(folder.resolve(CHECKSUMS));
    try (Scratch draft = new Scratch(OutputFile.existingPart(folder.toAbsolutePath()))) {
      content.writeInto(draft.folder);
      return new ExportFolder(folder).takeOver(draft.folder);
    } catch (IOException e) {
      throw FileErrors.writing(folder.toString(), e);
    } catch (UncheckedIOException e) {
      throw FileErrors.writing(folder.toString(), Objects.requireNonNull(e.getCause()));
    }
  }

  private Outcome takeOver(Path draft) throws IOException {
    List<String> names = namesIn(draft);
    List<String> checksums = new ArrayList<>();
    for (String name : names) {
      checksums.add(checksumOf(draft.resolve(name)));
      requireReplaceable(folder.resolve(name), draft.resolve(name));
    }
    Files.write(draft.resolve(CHECKSUMS), checksums);
    Files.createDirectories(folder);

    List<String> removed = new ArrayList<>();
    List<String> foreign = new ArrayList<>();
    for (String name : namesIn(folder).stream().filter(old -> !names.contains(old)).toList()) {
      if (isOurs(folder.resolve(name))) {
        Files.delete(folder.resolve(name));
        removed.add(name);
      } else if (name.endsWith(".v")) {
        foreign.add(name);
      }
    }
    for (String name : Stream.concat(names.stream(), Stream.of(CHECKSUMS)).toList()) {
      Files.move(draft.resolve(name), folder.resolve(name), ATOMIC_MOVE);
    }
    return new Outcome(names, removed, foreign);
  }

  private void requireReplaceable(Path old, Path fresh) throws IOException {
    if (Files.exists(old, NOFOLLOW_LINKS)
        && !isOurs(old)
        && !(Files.isRegularFile(old) && Files.mismatch(old, fresh) < 0)) {
      throw new BadInputException(
          old.toString(),
          "is your own or has been edited, and the export would overwrite it;"
              + " move or delete it, or choose another folder");
    }
  }

  private boolean isOurs(Path file) throws IOException {
    return earlier.stream().anyMatch(line -> line.endsWith("  " + file.getFileName()))
        && Files.isRegularFile(file, NOFOLLOW_LINKS)
        && earlier.contains(checksumOf(file));
  }

  private static String checksumOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest()) + "  " + file.getFileName();
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    }
  }
}
