package dev.comseg.bench.run;

import dev.comseg.bench.Setup;
import java.util.List;

/** A script or a capture, ready to run on any board, any number of times and on any thread. */
public interface Experiment {
  /** Returns the file's name. */
  String name();

  /** Returns the board that the file and the options ask for. */
  Setup setup();

  /** Runs to the end and starts the recorders on the way, but does not finish them. */
  Report run(Setup board, List<Recorder> recorders);

  /** Runs on the board that was asked for, and sees the recorders through. */
  default Report record(List<Recorder> recorders) {
    Report report;
    try {
      report = run(setup(), recorders);
    } catch (RuntimeException e) {
      recorders.forEach(Recorder::abandon);
      throw e;
    }
    recorders.forEach(recorder -> recorder.finish(report));
    return report;
  }
}
