package dev.comseg.bench.drive.script;

import java.util.List;
import java.util.function.Consumer;

/**
 * A statement, ready to run. Its size is known beforehand, so that too long a script is refused at
 * once and not after an hour.
 *
 * @param work about how many bus transfers it costs
 * @param time how long it waits, in picoseconds
 */
record Step(long line, double work, double time, Consumer<Session> action) {
  static void runAll(List<Step> steps, Session session) {
    for (int i = 0; i < steps.size(); i++) {
      session.run(steps.get(i).line, steps.get(i).action);
    }
  }
}
