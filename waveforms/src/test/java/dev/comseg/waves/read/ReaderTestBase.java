package dev.comseg.waves.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.waves.Played;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** Makes captures in a file whose name does not give its format away. */
abstract class ReaderTestBase {
  @TempDir Path folder;

  Path file(byte[] content) {
    Path file = folder.resolve("capture");
    OutputFile.write(file, out -> out.write(content));
    return file;
  }

  Path file(String content) {
    return file(content.getBytes(UTF_8));
  }

  Played played(String content) {
    return Played.of(file(content));
  }

  static void assertRefused(Path file, String... parts) {
    assertThatThrownBy(() -> Played.of(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Takes names and contents in turn. */
  static byte[] zip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        ZipEntry entry = new ZipEntry(members[i]);
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(members[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
