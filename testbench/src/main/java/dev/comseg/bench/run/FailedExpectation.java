package dev.comseg.bench.run;

/** An {@code expect} line that did not hold. */
public record FailedExpectation(String file, long line, String message) {
  @Override
  public String toString() {
    return "failed  " + file + ":" + line + ": " + message;
  }
}
