package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A saved GTKWave view, or a --trace glob, still finds its signals. */
class ReleasedSignalsTest {
  private static final Map<String, String> BUSES =
      Map.of(
          "rs0012", "6800-8 6800-4 8080-8 8080-4 spi i2c pcf8574",
          "ws0010", "6800-8 6800-4 8080-8 8080-4 spi pcf8574",
          "rw1067", "6800-8 6800-4 spi4 spi3 pcf8574");

  /** Between them, these have every part that a board can have. */
  private static final List<String> LARGEST_BOARDS =
      List.of(
          "--chip rs0012 --panel 40x2 --analog --external-clock",
          "--chip rs0012 --bus pcf8574",
          "--chip ws0010 --panel 40x2",
          "--chip ws0010 --panel 100x32",
          "--chip rw1067 --panel 40x2 --bus spi4 --analog",
          "--chip rw1067 --panel 40x4 --bus spi4");

  @TempDir Path folder;

  @Test
  void eachBusTracesItsReleasedSignalsByDefault() throws IOException {
    List<String> boards = new ArrayList<>(LARGEST_BOARDS);
    BUSES.forEach(
        (chip, buses) ->
            Stream.of(buses.split(" "))
                .forEach(bus -> boards.add("--chip " + chip + " --bus " + bus)));
    Released released = new Released("default-signals.txt");
    for (String board : boards) {
      Map<String, String> widths = traced(board);
      released.found(
          board, widths.keySet().stream().map(path -> path + " " + widths.get(path)).toList());
    }
    released.assertNothingLost();
  }

  @Test
  void noSignalIsLostFromTheWaveformsOrTheirList() throws IOException {
    Released released = new Released("signals.txt");
    for (String board : LARGEST_BOARDS) {
      List<String> listed =
          Run.of((Object[]) ("list signals --json " + board).split(" ")).values("signals.name");
      List<String> paths = new ArrayList<>(traced(board + " --trace *").keySet());
      paths.replaceAll(path -> listed.contains(path) ? path : path + ", not listed");
      released.found(board, paths);
    }
    released.assertNothingLost();
  }

  /** Returns the width of each signal in the VCD, by its path. */
  private Map<String, String> traced(String options) throws IOException {
    Path vcd = folder.resolve("board.vcd");
    List<Object> arguments = new ArrayList<>(List.of("--vcd", vcd, "--to", "1us"));
    // Compiling a board takes longer than interpreting one frame of it.
    arguments.addAll(List.of((options + " --engine interpreted").split(" ")));
    Run run = Run.script("wait 1us", arguments.toArray());
    assertThat(run.status()).as(run.err()).isZero();

    Map<String, String> widths = new TreeMap<>();
    Deque<String> scopes = new ArrayDeque<>();
    for (String line : Files.readAllLines(vcd)) {
      String[] words = line.split(" ", -1);
      switch (words[0]) {
        case "$scope" -> scopes.addLast(words[2]);
        case "$upscope" -> scopes.removeLast();
        case "$var" -> widths.put(String.join(".", scopes) + "." + words[4], words[2]);
        default -> {}
      }
    }
    return widths;
  }
}
