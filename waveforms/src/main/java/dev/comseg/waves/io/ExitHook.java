package dev.comseg.waves.io;

/** Work to do if the JVM ends, as on Ctrl-C, before the hook is cancelled. */
public final class ExitHook {
  private static final long PATIENCE_MILLIS = 10_000;

  private final Thread thread;

  public ExitHook(Runnable work) {
    thread = new Thread(() -> runBriefly(work), "comseg-exit");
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

  /** A write to a pipe that nobody reads must not keep the JVM from ending. */
  private static void runBriefly(Runnable work) {
    Thread worker = new Thread(work, "comseg-exit-work");
    worker.start();
    try {
      worker.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
