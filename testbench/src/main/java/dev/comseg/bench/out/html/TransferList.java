package dev.comseg.bench.out.html;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.out.html.Excerpts.Kept;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.profile.Transfer.Kind;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records the transfers. Firmware may poll for ever, so equal status reads share a row. */
final class TransferList {
  /** A line of the page's list, after so many lines that were left out. */
  record Row(long time, String verb, String hex, String meaning, boolean refused, long skipped) {}

  /** A transfer, and how often it came in a row. */
  static final class Entry {
    private final long time;
    private final Transfer transfer;
    private long repeats = 1;

    private Entry(long time, Transfer transfer) {
      this.time = time;
      this.transfer = transfer;
    }
  }

  final Excerpts<Entry> entries = new Excerpts<>(20_000, 20, 2_000);

  private final Board board;
  private @Nullable Entry last;

  TransferList(Rig rig) {
    board = rig.board();
    rig.transfers().listen(this::add);
  }

  List<Row> rows() {
    return entries.end().stream().map(this::row).toList();
  }

  private void add(Transfer transfer) {
    if (last != null && isSamePoll(last.transfer, transfer)) {
      last.repeats++;
    } else {
      last = new Entry(board.timeline().elapsed(), transfer);
      entries.add(last);
    }
  }

  private static boolean isSamePoll(Transfer a, Transfer b) {
    return a.kind() == Kind.STATUS
        && b.kind() == Kind.STATUS
        && a.controller().equals(b.controller())
        && a.value() == b.value();
  }

  private Row row(Kept<Entry> kept) {
    Entry entry = kept.item();
    Transfer transfer = entry.transfer;
    String chip = board.chipset().hasTwoControllers() ? transfer.controller() + ": " : "";
    String repeats = entry.repeats > 1 ? ", " + entry.repeats + " times" : "";
    return new Row(
        entry.time,
        transfer.verb(),
        Units.hex(transfer.value()),
        chip + transfer.meaning() + repeats,
        transfer.refused(),
        kept.skipped());
  }
}
