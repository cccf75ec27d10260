package dev.comseg.bench.out.report;

import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists the transfers as they happen, a line each. A run of equal status reads is one line. */
public final class TransferLog implements Recorder {
  private static final int TIME_WIDTH = 15;
  private static final int VERB_WIDTH = 7;

  private final Consumer<String> out;
  private boolean twoChips;
  private @Nullable Transfer poll;
  private long polls;

  public TransferLog(Consumer<String> out) {
    this.out = out;
  }

  @Override
  public void start(Rig rig) {
    twoChips = rig.board().chipset().hasTwoControllers();
    rig.transfers().listen(this::add);
  }

  @Override
  public void finish(Report report) {
    flushPolls();
  }

  private void add(Transfer transfer) {
    if (transfer.kind() != Transfer.Kind.STATUS) {
      flushPolls();
      out.accept(line(transfer));
      return;
    }
    if (poll == null
        || poll.value() != transfer.value()
        || !poll.controller().equals(transfer.controller())) {
      flushPolls();
      poll = transfer;
    }
    polls++;
  }

  private void flushPolls() {
    if (poll != null) {
      out.accept(line(poll) + (polls > 1 ? "  (" + polls + " times)" : ""));
    }
    poll = null;
    polls = 0;
  }

  private String line(Transfer transfer) {
    String time = Units.milliseconds(transfer.time(), 6);
    return " ".repeat(Math.max(0, TIME_WIDTH - time.length()))
        + time
        + "  "
        + (twoChips ? transfer.controller() + "  " : "")
        + transfer.verb()
        + " ".repeat(VERB_WIDTH - transfer.verb().length())
        + Units.hex(transfer.value())
        + "  "
        + transfer.meaning()
        + (transfer.refused() ? "  REFUSED: busy" : "");
  }
}
