package dev.comseg.bench.spec;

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

  private final Map<Span, Limit> rows = new EnumMap<>(Span.class);
  private Basis basis = Basis.DATASHEET;

  private final long outputHold;

  /** Takes how long the chip keeps driving after a read, in nanoseconds. */
  public AcTable(double outputHold) {
    this.outputHold = Time.ns(outputHold);
  }

  public long outputHold() {
    return outputHold;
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
  public void from(Basis basis) {
    this.basis = basis;
  }

  public void min(Span span, String symbol, double nanoseconds, String wording) {
    rows.put(span, new Limit(span, symbol, Time.ns(nanoseconds), false, wording, basis));
  }

  public void max(Span span, String symbol, double nanoseconds, String wording) {
    rows.put(span, new Limit(span, symbol, Time.ns(nanoseconds), true, wording, basis));
  }

  /** Limits an outside clock, in kilohertz. That is the wider range, and --fosc may mean either. */
  public void clockBetween(String symbol, double slowest, double fastest) {
    min(Span.SHORTEST_OSC_PERIOD, symbol, 1e6 / fastest, "The clock's period was {}");
    max(Span.LONGEST_OSC_PERIOD, symbol, 1e6 / slowest, "The clock's period was {}");
  }

  /** Adds CL1, CL2 and D, on which all LCD datasheets agree but for the clock setup's symbol. */
  public void extensionDrivers(String clockSetup) {
    min(Span.EXTENSION_CLOCK_HIGH, "tCWH", 800, "CL1 or CL2 was high for {}");
    min(Span.EXTENSION_CLOCK_LOW, "tCWL", 800, "CL1 or CL2 was low for {}");
    min(Span.EXTENSION_CLOCK_SETUP, clockSetup, 500, "CL1 and CL2 fell {} apart");
    min(Span.EXTENSION_DATA_SETUP, "tSU", 300, "D settled {} before CL2 fell");
    min(Span.EXTENSION_DATA_HOLD, "tDH", 300, "D changed {} after CL2 fell");
  }
}
