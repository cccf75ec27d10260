package dev.comseg.bench.run;

import dev.comseg.waves.io.BadInputException;

/** An {@code expect} line that did not hold. */
public record FailedExpectation(String file, long line, String message) {
  @Override
  public String toString() {
    return "failed  " + BadInputException.escape(file) + ":" + line + ": " + message;
  }
}
