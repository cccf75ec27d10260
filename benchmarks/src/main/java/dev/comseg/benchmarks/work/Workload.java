package dev.comseg.benchmarks.work;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.spec.Span;
import java.util.Locale;

/**
 * A board with a full screen, and a round of work that can be repeated for ever. A round is a whole
 * number of oscillator periods, so every round has its bus edges between the same clock edges.
 */
@SuppressWarnings("ImmutableEnumChecker") // a Setup is immutable
public enum Workload {
  /** As the datasheet's initialisation leaves it: the boost converter is running. */
  RS0012_TEXT(Setup.of(Chip.RS0012).withPanel("20x2")),
  /** The charge pump runs instead. */
  RS0012_PUMP(Setup.of(Chip.RS0012).withPanel("20x2")),
  RS0012_GRAPHIC(Setup.of(Chip.RS0012).withPanel("100x16")),
  RS0012_CASCADE(Setup.of(Chip.RS0012).withPanel("40x2")),
  WS0010_TEXT(Setup.of(Chip.WS0010).withPanel("20x2")),
  WS0010_GRAPHIC(Setup.of(Chip.WS0010).withPanel("100x16")),
  WS0010_CASCADE(Setup.of(Chip.WS0010).withPanel("40x2")),
  RW1067_TEXT(Setup.of(Chip.RW1067).withPanel("16x2")),
  RW1067_CASCADE(Setup.of(Chip.RW1067).withPanel("40x2").withBus(Bus.M6800_4)),
  HD44780_TEXT(Setup.of(Chip.HD44780).withPanel("16x2")),
  ST7066U_TEXT(Setup.of(Chip.ST7066U).withPanel("16x2")),
  /** A write in every shortest bus cycle, while the scan goes on. */
  RS0012_WRITES(Setup.of(Chip.RS0012).withPanel("20x2")),
  WS0010_WRITES(Setup.of(Chip.WS0010).withPanel("20x2"));

  private static final long SCAN_ROUND = Time.ms(10);
  public static final int WRITES_PER_ROUND = 2_000;

  private static final int SET_ADDRESS = 0x80;
  private static final int SECOND_ROW = 0x40;
  private static final int SET_PAGE = 0x40;

  /** Into table 2; DC-DC2 on and DC-DC1 off; back to table 1. */
  private static final int[] START_PUMP = {0x03, 0x22, 0x00};

  private final Setup setup;

  Workload(Setup setup) {
    this.setup = setup;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Setup setup() {
    return setup;
  }

  public boolean isWriting() {
    return this == RS0012_WRITES || this == WS0010_WRITES;
  }

  /** Returns the writes in a round, or if it has none, the oscillator's cycles. */
  public long unitsPerRound() {
    return isWriting() ? WRITES_PER_ROUND : SCAN_ROUND * setup.fosc() / Time.ms(1000);
  }

  /** Takes a board from power-on to where the rounds begin. */
  public void prepare(Rig rig, Host host) {
    host.initialise();
    if (this == RS0012_PUMP) {
      host.command(START_PUMP);
    }
    Panel panel = setup.panel();
    for (int row = 0; row < 2; row++) {
      if (panel.isGraphic()) {
        host.command(SET_ADDRESS, SET_PAGE | row);
      } else {
        host.command(SET_ADDRESS | row * SECOND_ROW);
      }
      write(host, row * panel.columns(), panel.columns());
    }
    if (isWriting()) {
      host.pace(rig.board().limits().time(Span.WRITE_CYCLE));
    }
  }

  public void round(Rig rig, Host host) {
    if (isWriting()) {
      write(host, 0, WRITES_PER_ROUND);
    } else {
      rig.board().timeline().pass(SCAN_ROUND);
    }
  }

  /** Writes a stretch of the visible ASCII characters, which come round again after the last. */
  private static void write(Host host, int first, int count) {
    for (int i = first; i < first + count; i++) {
      host.data('!' + i % ('~' - '!'));
    }
  }
}
