package dev.comseg.waves.io;

/** Work to do if the JVM ends, as on Ctrl-C, before the hook is cancelled. */
public final class ExitHook {
  private final Thread thread;

  public ExitHook(Runnable work) {
    thread = new Thread(work, "comseg-exit");
    try {
      Runtime.getRuntime().addShutdownHook(thread);
    } catch (IllegalStateException ignored) {
      // The JVM is ending already, and takes no more hooks.
    }
  }

  public void cancel() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException ignored) {
      // The JVM is ending, and the hook has started.
    }
  }
}
