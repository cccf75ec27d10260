package dev.comseg.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  private static Release release;

  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path temp) throws IOException {
    Path tools = Files.createDirectory(temp.resolve("my tools"));
    Outside.run(tools, "tar", "xzf", Release.archive(".tar.gz").toString()).succeeded();
    release = new Release(tools.resolve("comseg-" + Release.VERSION), temp.resolve("cache"));
  }

  @Test
  void bothArchivesHoldTheProgramItsDocsAndNoBuildOutput() throws IOException {
    String top = release.home().getFileName() + "/";
    List<String> inTar =
        Outside.run(folder, "tar", "tzf", Release.archive(".tar.gz").toString())
            .succeeded()
            .lines()
            .filter(name -> !name.endsWith("/"))
            .toList();

    assertThat(entriesOf(Release.archive(".zip"))).containsExactlyInAnyOrderElementsOf(inTar);
    assertThat(inTar)
        .allMatch(name -> name.startsWith(top))
        .map(name -> name.substring(top.length()))
        .contains("bin/comseg.cmd", "LICENSE", "docs/library.md", "examples/hello.bench")
        .noneMatch(name -> name.contains("target/"));
    assertThat(release.home().resolve("bin/comseg.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void everyLinkInTheManualLeadsToAFileOfTheArchive() throws IOException {
    Pattern link = Pattern.compile("]\\(([^):#\\s]+)[)#]");
    List<Path> targets = new ArrayList<>();
    try (Stream<Path> files = Files.walk(release.home())) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\\n]*`", "");
        link.matcher(prose).results().forEach(to -> targets.add(page.resolveSibling(to.group(1))));
      }
    }

    assertThat(targets).isNotEmpty().filteredOn(Files::notExists).isEmpty();
  }

  @Test
  void theCommandsOfItsReadmeRun() throws IOException {
    List<String> commands =
        Files.readAllLines(release.home().resolve("README.md")).stream()
            .filter(line -> line.startsWith("./comseg ") || line.startsWith("java "))
            .toList();

    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      Outside.Result result = release.run(release.home(), "sh", "-c", command);
      // Some examples show a fault of the firmware, and comseg then exits with 1.
      boolean showsFault = result.output().lines().anyMatch(line -> line.startsWith("error  "));
      assertThat(result.status()).as(result.output()).isEqualTo(showsFault ? 1 : 0);
    }
  }

  @Test
  void everyBundledLibraryHasItsNotice() throws IOException {
    String notices = Files.readString(release.home().resolve("THIRD-PARTY.txt"));
    List<String> entries = entriesOf(release.jar());
    List<String> credited = List.of(notices.replace('.', '/').split("\\s+"));

    assertThat(entries)
        .filteredOn(name -> name.endsWith(".class") && !name.startsWith("dev/comseg/"))
        .allMatch(name -> credited.stream().anyMatch(word -> name.startsWith(word + "/")));
    assertThat(List.of(notices.split("[\\s,]+")))
        .filteredOn(word -> word.startsWith("META-INF/"))
        .isNotEmpty()
        .isSubsetOf(entries);
  }

  @Test
  void theJarRunsAlone() throws IOException {
    Files.copy(release.jar(), folder.resolve("copy.jar"));

    assertThat(release.run(folder, "java", "-jar", "copy.jar", "demo").succeeded())
        .contains("Hello, comseg!");
    assertThat(folder.resolve("out/hello.png")).isNotEmptyFile();
  }

  @Test
  void theLauncherRunsThroughLinksAndKeepsArgumentsWhole() throws IOException {
    Files.createSymbolicLink(folder.resolve("linked bin"), release.launcher().getParent());
    Files.createSymbolicLink(folder.resolve("lcd"), Path.of("linked bin/comseg"));
    Path script = release.home().resolve("examples/hello.bench");

    String output =
        release.run(folder, "./lcd", "run", script, "--png", "my panel.png").succeeded();

    assertThat(output).contains("Hello, comseg!");
    assertThat(folder.toFile().list()).containsOnly("linked bin", "lcd", "my panel.png");
    Files.delete(folder.resolve("lcd"));
    Files.delete(folder.resolve("linked bin"));
  }

  @Test
  void theLauncherPassesTheExitStatusOn() {
    Path faulty = release.home().resolve("examples/faults/text-lost-after-clear.bench");
    assertThat(release.run(folder, release.launcher(), "run", faulty).status()).isEqualTo(1);
    assertThat(release.run(folder, release.launcher(), "run", "missing").status()).isEqualTo(2);
  }

  @Test
  void classesComeFromTheArchiveInTheCache() {
    release
        .run(folder, "JAVA_OPTS=-Xlog:class+load:file=loaded", release.launcher(), "list", "chips")
        .succeeded();

    assertThat(
            Outside.run(folder, "grep", "-F", "dev.comseg.cli.Main source", "loaded").succeeded())
        .contains("shared objects file");
  }

  @Test
  void itRunsWhereNoCacheCanBeKept() throws IOException {
    Path notAFolder = Files.createFile(folder.resolve("file"));
    for (String cache : List.of("XDG_CACHE_HOME=" + notAFolder, "XDG_CACHE_HOME=")) {
      assertThat(release.run(folder, cache, "HOME=", release.launcher(), "--version").succeeded())
          .isEqualTo("comseg " + Release.VERSION + "\n");
    }
  }

  @Test
  void aMissingOrOldJavaGetsOneMessage() throws IOException {
    Path old = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
    Files.writeString(
        old, "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n[ \"$1\" = -version ]\n");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rwx------"));

    for (String java : List.of("missing", "old")) {
      assertThat(
              release.run(folder, "JAVA_HOME=" + folder.resolve(java), release.launcher(), "demo"))
          .isEqualTo(
              new Outside.Result(
                  2, "comseg: Java 17 or later is needed; install it, or set JAVA_HOME\n"));
    }
  }

  @Test
  void theDriverInCPollsTheBusyFlag() {
    Path source = release.home().resolve("examples/pins/ws0010.c");
    Outside.run(
            folder,
            "cc",
            "-std=c99",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-o",
            "ws0010",
            source.toString())
        .succeeded();

    String output =
        release
            .run(
                folder,
                "./ws0010",
                release.launcher(),
                "pins",
                "--chip",
                "ws0010",
                "--bus",
                "6800-4")
            .succeeded();

    // Clear Display takes 6.2 ms, and the polls come at 0, 1, ... 6 ms.
    assertThat(output).contains("busy for 7 polls", "Row 1 shows \"Hello from C\"", "No errors");
  }

  @Test
  void theDriverInPythonReadsTheScreen() {
    Outside.needs("python3");
    Path source = release.home().resolve("examples/pins/hello.py");

    assertThat(
            release
                .run(folder, "python3", source, release.launcher(), "pins", "--chip", "ws0010")
                .succeeded())
        .contains("The address counter is 5", "Row 1 shows \"Hello\"");
  }

  static List<String> entriesOf(Path zip) throws IOException {
    try (ZipFile file = new ZipFile(zip.toFile())) {
      return file.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}
