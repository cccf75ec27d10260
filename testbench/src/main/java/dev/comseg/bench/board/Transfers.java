package dev.comseg.bench.board;

import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.sim.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tells listeners of each transfer once the chip has acted on it, and keeps the bytes read. */
public final class Transfers {
  /** Firmware may poll for ever, and memory is not to grow with it. */
  public static final int MOST_READS_KEPT = 100_000;

  /**
   * What a run's transfers add up to.
   *
   * @param reads the first {@link #MOST_READS_KEPT} bytes that the chip answered
   */
  public record Totals(long count, long refused, long readCount, List<Integer> reads) {}

  private final List<Consumer<Transfer>> listeners = new ArrayList<>();
  private final List<Integer> reads = new ArrayList<>();
  private long readCount;
  private long count;
  private long refusedCount;

  /** Refusals that are part of the datasheet's start-up. The totals leave them out. */
  private long lostByDesign;

  private boolean lastWasRefused;
  private long lastTime = -1;

  private final Board board;

  public Transfers(Board board) {
    this.board = board;
    for (Controller chip : board.controllers()) {
      board.connector().watch(new TransferMonitor(board, chip, this::publish));
    }
  }

  /** A byte for two selected chips comes twice, with the same time. */
  public Subscription listen(Consumer<Transfer> listener) {
    return Subscriptions.toList(listeners, listener);
  }

  public Totals totals() {
    return new Totals(count, refusedCount - lostByDesign, readCount, List.copyOf(reads));
  }

  public long count() {
    return count;
  }

  public long refusedCount() {
    return refusedCount;
  }

  /** Starts the counts afresh. */
  public void forget() {
    reads.clear();
    readCount = 0;
    count = 0;
    refusedCount = 0;
    lostByDesign = 0;
    lastTime = -1;
  }

  private void publish(Transfer transfer) {
    if (transfer.refused()) {
      refusedCount++;
      lostByDesign += !lastWasRefused && board.addressed().expectsToRefuse(transfer) ? 1 : 0;
    }
    lastWasRefused = transfer.refused();
    if (transfer.time() != lastTime) {
      lastTime = transfer.time();
      count++;
      if (!transfer.isWrite() && ++readCount <= MOST_READS_KEPT) {
        reads.add(transfer.value());
      }
    }
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).accept(transfer);
    }
  }
}
