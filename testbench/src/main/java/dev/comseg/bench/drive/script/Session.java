package dev.comseg.bench.drive.script;

import dev.comseg.bench.Screen;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.FailedExpectation;
import dev.comseg.bench.run.Rig;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of a script: its rig, the last bytes that it read, and what it expected in vain. */
final class Session {
  static final int MOST_READS = 4096;

  final Rig rig;
  final Host host;
  private final String file;
  private final Map<Long, FailedExpectation> failures = new LinkedHashMap<>();
  private final List<Integer> reads = new ArrayList<>();
  private long readCount;
  private long line;
  private @Nullable Screen screen;
  private List<Long> stateAtScreen = List.of();

  Session(Rig rig, String file) {
    this.rig = rig;
    this.file = file;
    host = new Host(rig);
  }

  /** Runs the action of a line, and blames that line if the board refuses it. */
  void run(long line, Consumer<Session> action) {
    this.line = line;
    try {
      action.accept(this);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file, line, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Scans a frame, unless nothing has happened since the last: a run of expects sees one screen.
   */
  Screen screen() {
    if (screen == null || !state().equals(stateAtScreen)) {
      screen = rig.scan();
      stateAtScreen = state();
    }
    return screen;
  }

  private List<Long> state() {
    Board board = rig.board();
    return List.of(
        board.timeline().now(), (long) board.connector().levels(), rig.transfers().count());
  }

  void noteReads(List<Integer> bytes) {
    reads.addAll(bytes);
    readCount += bytes.size();
    if (reads.size() > 2 * MOST_READS) {
      reads.subList(0, reads.size() - MOST_READS).clear();
    }
  }

  long readCount() {
    return readCount;
  }

  /** Returns the last so many bytes, or all if there were fewer. */
  List<Integer> lastReads(int count) {
    return reads.subList(Math.max(0, reads.size() - count), reads.size());
  }

  /** Keeps a line's first failure; inside a loop the later ones add little. */
  void fail(String message) {
    failures.putIfAbsent(line, new FailedExpectation(file, line, message));
  }

  Optional<FailedExpectation> failureAt(long line) {
    return Optional.ofNullable(failures.get(line));
  }

  List<FailedExpectation> failures() {
    return List.copyOf(failures.values());
  }
}
