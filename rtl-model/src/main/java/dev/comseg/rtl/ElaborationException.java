package dev.comseg.rtl;

/** A mistake in a description. The message gives the Java line, the signal and the fix. */
public final class ElaborationException extends RuntimeException {
  /** For a mistake in the call that is being made. */
  ElaborationException(String problem, String fix) {
    this(new Origin(), problem, fix);
  }

  ElaborationException(Origin origin, String problem, String fix) {
    super(origin + ": " + problem + ". " + fix + ".");
  }
}
