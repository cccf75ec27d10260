package dev.comseg.waves.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.testing.Outside;
import dev.comseg.waves.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class OutputFileTest {
  @TempDir Path folder;

  private static void write(Path file, String text) {
    OutputFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  @Test
  void aNewFileGetsItsFoldersAndNormalPermissions() throws IOException {
    Path file = folder.resolve("a/b/c.png");
    write(file, "new");
    assertThat(file).hasContent("new");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))));
  }

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    OutputFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(file, failing))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("f: cannot write: no space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("f");
  }

  @Test
  void anInterruptionLeavesNothing() throws Exception {
    Jvm.interrupt(Stalling.class, folder.resolve("f"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLinkIsWrittenThroughAndPermissionsAreKept() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    write(link, "first");
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-r-----"));
    write(link, "second");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("second");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void standardOutputIsSharedEvenWhenItIsAFile() {
    assertThat(Outside.run(folder, Jvm.command(Between.class, Path.of("/dev/stdout"))).succeeded())
        .endsWith("before,content,after");
  }

  @Test
  void impossiblePlacesAreRefusedBeforehand() throws IOException {
    Path file = Files.createFile(folder.resolve("f"));
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> OutputFile.checkWritable(folder))
        .hasMessageContaining("is a directory");
    assertThatThrownBy(() -> OutputFile.checkWritable(file.resolve("a/b")))
        .hasMessageContaining("a file stands where a folder is needed");
    assertThatThrownBy(() -> OutputFile.checkWritable(loop)).hasMessageContaining("form a loop");
    OutputFile.checkWritable(folder.resolve("new/f"));
    assertThat(folder.resolve("new")).doesNotExist();
  }

  @Test
  void sameSeesThroughLinksWhetherOrNotTheFileExists() throws IOException {
    Path file = Files.createFile(folder.resolve("f"));
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), folder);
    Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new"));
    assertThat(OutputFile.same(file, Files.createLink(folder.resolve("hard"), file))).isTrue();
    assertThat(OutputFile.same(alias.resolve("new"), dangling)).isTrue();
    assertThat(OutputFile.same(file, folder.resolve("missing/../f"))).isTrue();
    assertThat(OutputFile.same(file, dangling)).isFalse();
  }

  static final class Stalling {
    public static void main(String[] arguments) {
      OutputFile.write(
          Path.of(arguments[0]),
          out -> {
            System.out.println("ready");
            new Semaphore(0).acquireUninterruptibly();
          });
    }
  }

  static final class Between {
    public static void main(String[] arguments) {
      System.out.print("before,");
      write(Path.of(arguments[0]), "content,");
      System.out.print("after");
      System.out.flush();
    }
  }
}
