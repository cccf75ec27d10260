package dev.comseg.waves.write;

import dev.comseg.waves.io.ExitHook;
import dev.comseg.waves.io.FileErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Two blocks of bytes: the caller fills one while a second thread writes the other. If the JVM ends
 * first, the committed part of the open block is still written and the stream is closed.
 */
final class BlockWriter {
  /** With blocks of half a megabyte, the hand-over cost more than the second thread saved. */
  static final int BLOCK_BYTES = 4 << 20;

  private final OutputStream out;
  private final String name;
  private final AtomicInteger committed = new AtomicInteger();
  private final ExitHook exitHook;
  private byte[] open = new byte[BLOCK_BYTES];
  private byte @Nullable [] spare;
  private @Nullable ExecutorService thread;
  private @Nullable CompletableFuture<Void> writing;
  private @Nullable IOException failure;
  private boolean finished;

  BlockWriter(OutputStream out, String name) {
    this.out = out;
    this.name = name;
    exitHook = new ExitHook(this::finish);
  }

  synchronized byte[] openBlock() {
    return open;
  }

  /** Declares the start of the open block fit to end the file with. */
  void commit(int length) {
    committed.lazySet(length);
  }

  /** Sends the start of the open block on its way, and opens the other. */
  synchronized void swap(int length) {
    if (finished) {
      return;
    }
    awaitWriting();
    reportFailure();
    if (thread == null) {
      thread = Executors.newSingleThreadExecutor(BlockWriter::daemon);
    }
    byte[] full = open;
    writing = CompletableFuture.runAsync(() -> write(full, length), thread);
    open = spare == null ? new byte[BLOCK_BYTES] : spare;
    spare = full;
    committed.set(0);
  }

  /** Writes what is committed and closes the stream. */
  synchronized void close() {
    exitHook.cancel();
    if (!finished) {
      finish();
      reportFailure();
    }
  }

  private synchronized void finish() {
    if (finished) {
      return;
    }
    finished = true;
    awaitWriting();
    if (thread != null) {
      thread.shutdown();
    }
    try (out) {
      write(open, committed.get());
    } catch (IOException e) {
      failure = e;
    }
  }

  private void write(byte[] block, int length) {
    try {
      if (failure == null) {
        out.write(block, 0, length);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  private void awaitWriting() {
    if (writing != null) {
      writing.join();
    }
  }

  private void reportFailure() {
    if (failure != null) {
      throw FileErrors.writing(name, failure);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "comseg-vcd");
    thread.setDaemon(true);
    return thread;
  }
}
