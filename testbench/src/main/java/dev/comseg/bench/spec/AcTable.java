package dev.comseg.bench.spec;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The limits that hold for one chip, bus and supply. Rise and fall times are left out, since a
 * digital trace cannot show them.
 */
public final class AcTable {
  /** How long all three chips keep driving after a read: tOD, or the RW1067's tH. */
  public static final long OUTPUT_HOLD = Time.ns(10);

  private final Map<Span, Limit> rows = new EnumMap<>(Span.class);
  private Source source = Source.DATASHEET;

  private AcTable() {}

  public static AcTable of(Setup setup) {
    AcTable table = new AcTable();
    if (setup.chip() == Chip.RW1067) {
      Rw1067Limits.fill(table, setup);
    } else {
      OledLimits.fill(table, setup);
    }
    return table;
  }

  public List<Limit> rows() {
    return List.copyOf(rows.values());
  }

  public boolean has(Span span) {
    return rows.containsKey(span);
  }

  public Limit get(Span span) {
    return Objects.requireNonNull(rows.get(span));
  }

  /** Returns a limit in picoseconds, or 0 if the table has no such row. */
  public long time(Span span) {
    Limit limit = rows.get(span);
    return limit == null ? 0 : limit.time();
  }

  /** Says where the rows that follow come from. */
  void from(Source source) {
    this.source = source;
  }

  void min(Span span, String symbol, double nanoseconds, String wording) {
    rows.put(span, new Limit(span, symbol, Time.ns(nanoseconds), false, wording, source));
  }

  void max(Span span, String symbol, double nanoseconds, String wording) {
    rows.put(span, new Limit(span, symbol, Time.ns(nanoseconds), true, wording, source));
  }
}
