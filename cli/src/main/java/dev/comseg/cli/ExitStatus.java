package dev.comseg.cli;

/** What the process ends with. */
final class ExitStatus {
  static final int PASSED = 0;

  /** An error in the run, or a failed expectation. */
  static final int FAILED = 1;

  /** A bad call, or an input that cannot be read. */
  static final int REFUSED = 2;

  private ExitStatus() {}
}
