package dev.comseg.cli;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Board;
import java.util.List;

/**
 * Builds a likely board on another core while the command line is being read. The board is thrown
 * away. But the font has then been read and Java has linked the code, so the real one takes a
 * fraction of the time.
 */
final class HeadStart extends Thread {
  private static final List<String> BUILD_A_BOARD =
      List.of("demo", "run", "replay", "sweep", "firmware", "cosim", "pins");

  private final List<String> arguments;

  private HeadStart(List<String> arguments) {
    super("head start");
    this.arguments = arguments;
    setDaemon(true);
  }

  /** For a process that does nothing but run comseg. */
  static void begin(String... arguments) {
    if (arguments.length > 0 && BUILD_A_BOARD.contains(arguments[0])) {
      new HeadStart(List.of(arguments)).start();
    }
    // Otherwise picocli loads dozens of classes for types that no option has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  @Override
  public void run() {
    Chip likely = Chip.RS0012;
    for (Chip chip : Chip.values()) {
      likely = arguments.contains(chip.id()) ? chip : likely;
    }
    try {
      new Board(Setup.of(likely)).design();
    } catch (OutOfMemoryError e) {
      // The command will run into that too, and say so in its own words.
    }
  }
}
