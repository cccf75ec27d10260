package dev.comseg.waves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a test's main class in a JVM of its own, with a heap of 32 MB. */
public final class Jvm {
  private Jvm() {}

  public static List<String> command(Class<?> main, Path argument) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx32m",
        "-XX:+UseSerialGC",
        "-cp",
        System.getProperty("java.class.path"),
        main.getName(),
        argument.toString());
  }

  /** Waits for the line "ready", then sends SIGTERM, which a JVM treats as it does Ctrl-C. */
  public static void interrupt(Class<?> main, Path argument)
      throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command(main, argument)).start();
    try {
      assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("ready");
      process.toHandle().destroy();
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(process.getErrorStream()).asString(UTF_8).doesNotContain("Exception");
    } finally {
      process.destroyForcibly();
    }
  }
}
