package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.I2cFollower;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Counts which I2C addresses were answered, and finds when the display's was not. */
public final class Acknowledgements {
  private static final int ADDRESSES = 128;

  /** A scan of the bus, or a driver that waits for its display, tries an address so often. */
  private static final int PROBES = 2;

  private final Board board;
  private final int display;
  private final long[] answered = new long[ADDRESSES];
  private final long[] unanswered = new long[ADDRESSES];
  private final long[] firstUnanswered = new long[ADDRESSES];
  private boolean lostLater;

  Acknowledgements(Board board) {
    this.board = board;
    display = board.setup().i2cAddress();
  }

  /** Takes the ninth clock of an address byte. */
  public void add(int address, boolean acknowledged) {
    if (acknowledged) {
      answered[address]++;
    } else if (unanswered[address]++ == 0) {
      firstUnanswered[address] = board.timeline().recorded();
    }
    lostLater |= !acknowledged && address == display && answered[address] > 0;
  }

  /** Takes the answers from the board itself, as a live driver gets them. */
  public void followBoard() {
    if (!Adapters.isI2c(board.setup().bus())) {
      return;
    }
    I2cFollower bus = new I2cFollower();
    board
        .connector()
        .watch(
            new Connector.Watcher() {
              @Override
              public void after(int levels, int changed) {
                if (bus.follow(levels, changed) == I2cFollower.Event.CLOCK_ROSE
                    && bus.inAddress()
                    && bus.clocks() == I2cFollower.NINTH) {
                  add(bus.address(), (board.pads().levels() & Lines.SDA) == 0);
                }
              }
            });
  }

  boolean anyMissing() {
    return culprit() >= 0;
  }

  void atEnd(Reporter last) {
    int sent = culprit();
    if (sent < 0) {
      return;
    }
    String times = Units.count(unanswered[sent], "time");
    last.reportAt(
        firstUnanswered[sent],
        answered[sent] > 0
            ? Fault.error(
                Rule.NO_ACKNOWLEDGE,
                "",
                "The display's I2C address %s went unacknowledged %s, though it was answered at others"
                    .formatted(Units.hex(sent), times),
                "Those writes do not reach the chip.",
                "Look for a loose wire, weak pull-ups, or a supply that dips or comes up late.")
            : Fault.error(
                Rule.NO_ACKNOWLEDGE,
                "",
                "Nobody acknowledged the I2C address %s, which was sent %s"
                    .formatted(Units.hex(sent), times),
                "Nothing that was sent to it reaches the chip.",
                advice(sent)));
  }

  /** Returns the address that was meant for the display and not answered, or -1. */
  private int culprit() {
    if (answered[display] > 0) {
      return lostLater || unanswered[display] > PROBES ? display : -1;
    }
    int most = display;
    int tried = 0;
    for (int address = 0; address < ADDRESSES; address++) {
      most = answered[address] == 0 && unanswered[address] > unanswered[most] ? address : most;
      tried += unanswered[address] > 0 ? 1 : 0;
    }
    boolean isScan =
        tried > Byte.SIZE && unanswered[most] <= Arrays.stream(unanswered).sum() / tried + PROBES;
    return unanswered[most] == 0 || isScan ? -1 : most;
  }

  private String advice(int sent) {
    List<String> others = new ArrayList<>();
    for (int address = 0; address < ADDRESSES; address++) {
      if (answered[address] > 0) {
        others.add(Units.hex(address));
      }
    }
    List<Integer> usual =
        board.plan().adapter().isPresent() ? List.of(0x27, 0x3F, 0x20, 0x38) : List.of(0x3C, 0x3D);
    List<String> likely = usual.stream().filter(one -> one != sent).map(Units::hex).toList();
    boolean isEightBitForm =
        board.plan().adapter().map(Adapter::addresses).orElse(usual).contains(sent >> 1);
    return (sent != display
            ? "This board answers at " + Units.hex(display) + "."
            : "The display is likely at " + Names.either(likely) + ": scan the bus.")
        + (isEightBitForm
            ? " %s is the 8-bit form of %s; give the firmware that."
                .formatted(Units.hex(sent), Units.hex(sent >> 1))
            : "")
        + (others.isEmpty() || sent != display
            ? " If nothing answers, check the module's supply, and that SDA and SCL reach it."
            : " Something did answer at " + String.join(", ", others) + ".");
  }
}
