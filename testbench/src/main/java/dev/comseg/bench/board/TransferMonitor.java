package dev.comseg.bench.board;

import dev.comseg.bench.Bus;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.BusProbes;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.profile.Transfer.Kind;
import dev.comseg.chips.core.Instruction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks one chip, before each latching edge, what that edge will complete. There is no second bus
 * decoder, so the log cannot differ from what the chip did.
 */
final class TransferMonitor extends Connector.Watcher {
  private final Board board;
  private final Timeline timeline;
  private final Bus bus;
  private final boolean parallel;
  private final Controller chip;
  private final Consumer<Transfer> listener;
  private final BusProbes port;

  /** The latest bits from the chip's pins, and from the microprocessor's side of the same lines. */
  private int answered;

  private int recorded;
  private long previousEdge;
  private @Nullable Transfer completing;

  TransferMonitor(Board board, Controller chip, Consumer<Transfer> listener) {
    this.board = board;
    this.chip = chip;
    this.listener = listener;
    timeline = board.timeline();
    bus = board.setup().bus();
    parallel = Lines.isParallel(bus);
    port = chip.bus();
  }

  @Override
  public int heededBefore() {
    return Connector.LATCHING;
  }

  @Override
  public int heededAfter() {
    return Connector.LATCHING;
  }

  @Override
  public void before(int levels, int changing) {
    if (!chip.isSelectedBy(levels) || board.isInReset()) {
      return;
    }
    boolean reading = port.isRead().isHigh();
    if (reading) {
      answered = shiftedIn(answered, bus == Bus.I2C ? sdaFromChip() : board.pads().answer());
      recorded = shiftedIn(recorded, levels);
    }
    if (port.valid().isHigh()) {
      completing = reading ? read(port.isData().isHigh() ? Kind.READ : Kind.STATUS) : write();
    } else if (bus == Bus.SPI && port.midByte().isHigh()) {
      completing = read(Kind.DUMMY);
    }
    previousEdge = timeline.recorded();
  }

  @Override
  public void after(int levels, int changed) {
    Transfer done = completing;
    if (done != null) {
      completing = null;
      listener.accept(done);
    }
  }

  private Transfer read(Kind kind) {
    return transfer(kind, answered, null);
  }

  private Transfer write() {
    int code = (int) port.data().get();
    if (port.isData().isHigh()) {
      return transfer(Kind.DATA, code, null);
    }
    Instruction opening = chip.awaitingOperand();
    return opening != null
        ? transfer(Kind.OPERAND, code, opening)
        : transfer(Kind.INSTRUCTION, code, chip.decode(code));
  }

  private Transfer transfer(Kind kind, int value, @Nullable Instruction instruction) {
    long now = timeline.recorded();
    return new Transfer(
        now,
        parallel && !chip.isEightBit() ? previousEdge : now,
        chip.scope(),
        kind,
        value,
        recorded,
        port.refused().isHigh(),
        instruction,
        kind == Kind.INSTRUCTION && instruction != null ? chip.effectOf(instruction) : Effect.OTHER,
        chip.ram(),
        chip.addressCounter(),
        chip.fontTable());
  }

  /** SDA is open drain: it is 1 unless the chip pulls it down. */
  private int sdaFromChip() {
    return Lines.SDA & ~board.pads().answering();
  }

  private int shiftedIn(int earlier, int levels) {
    int bits;
    if (!parallel) {
      bits = earlier << 1 | ((levels & (bus == Bus.I2C ? Lines.SDA : Lines.SDO)) != 0 ? 1 : 0);
    } else if (chip.isEightBit()) {
      bits = levels & Lines.atChip(bus);
    } else {
      bits = earlier << 4 | (levels & Lines.DB_HIGH) >> 4;
    }
    return bits & 0xFF;
  }
}
