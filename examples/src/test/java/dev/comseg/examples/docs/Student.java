package dev.comseg.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.examples.docs.Page.Block;
import dev.comseg.testing.Outside;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/** Types a page's commands into a shell, in a folder that looks like the project's root. */
final class Student {
  static final String JAVA = "java -cp cli/target/comseg.jar ";

  /** Each run is short, so the optimising compiler would only take a core. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path folder;

  Student(Path folder) throws IOException {
    Outside.needs("sh", "java");
    this.folder = folder;
    Files.createDirectories(folder.resolve("out"));
    Files.createSymbolicLink(folder.resolve("examples"), Page.ROOT.resolve("examples"));
    writeJar(Files.createDirectories(folder.resolve("cli/target")).resolve("comseg.jar"));
    Path launcher = folder.resolve("comseg");
    Files.writeString(launcher, "#!/bin/sh\nexec " + JAVA + "dev.comseg.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  /** Runs each sh block, and expects the lines of a text block, in order, from the one before. */
  void follow(List<Block> blocks) {
    StringBuilder output = new StringBuilder();
    for (Block block : blocks) {
      if (block.language().equals("sh")) {
        output.setLength(0);
        for (String command : block.lines()) {
          if (command.startsWith("gtkwave ")) {
            Views.check(
                Arrays.stream(command.split(" ", -1)).skip(1).map(folder::resolve).toList());
          } else {
            output.append(type(command));
          }
        }
      } else if (block.language().equals("text")) {
        assertThat(output).containsSubsequence(block.lines());
      }
    }
  }

  /** Returns what a command prints; it must succeed. */
  String type(String command) {
    String options = "export JDK_JAVA_OPTIONS='" + QUICK_START + "'; ";
    return Outside.run(folder, "sh", "-c", options + command).succeeded();
  }

  void edit(String file, String old, String replacement) throws IOException {
    String source = Files.readString(folder.resolve(file));
    assertThat(source).containsOnlyOnce(old);
    Files.writeString(folder.resolve(file), source.replace(old, replacement));
  }

  /** Takes the link to the project away, about which JUnit would warn as it clears the folder. */
  void leave() throws IOException {
    Files.delete(folder.resolve("examples"));
  }

  /** The real jar may be older than this build, so this one points at the classes under test. */
  private static void writeJar(Path jar) throws IOException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" "));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }
}
