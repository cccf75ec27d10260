package dev.comseg.bench.profile;

/** Where a check puts what it finds. */
public interface Reporter {
  /** Reports a fault of this moment. */
  void report(Fault fault);

  /** Reports a fault of an earlier moment, which only hindsight shows. */
  void reportAt(long time, Fault fault);
}
