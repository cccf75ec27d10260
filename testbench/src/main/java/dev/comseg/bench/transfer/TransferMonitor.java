package dev.comseg.bench.transfer;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Controller;
import dev.comseg.bench.board.Lines;
import dev.comseg.bench.transfer.Transfer.Kind;
import dev.comseg.bench.transfer.Transfer.Ram;
import dev.comseg.chips.core.Instruction;
import dev.comseg.sim.Probe;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks one chip, before each latching edge, what that edge will complete. There is no second bus
 * decoder, so the log cannot differ from what the chip did.
 */
final class TransferMonitor implements Connector.Watcher {
  private final Board board;
  private final Bus bus;
  private final Controller chip;
  private final Consumer<Transfer> listener;
  private final InstructionNames names;
  private final Probe valid;
  private final Probe isData;
  private final Probe isRead;
  private final Probe data;
  private final Probe ac;
  private final Probe eightBit;
  private final Probe inCgram;
  private final Probe inThirdRam;
  private final @Nullable Probe lastSerialBit;

  /** The latest bits from the chip's pins, and from the microprocessor's side of the same lines. */
  private int answered;

  private int recorded;
  private long previousEdge;
  private @Nullable Transfer completing;

  TransferMonitor(Board board, Controller chip, Consumer<Transfer> listener) {
    this.board = board;
    this.chip = chip;
    this.listener = listener;
    bus = board.setup().bus();
    names = new InstructionNames(chip);
    valid = chip.probe("bus.valid");
    isData = chip.probe("bus.is_data");
    isRead = chip.probe("bus.is_read");
    data = chip.probe("bus.data");
    ac = chip.probe("address.ac");
    eightBit = chip.setting("eight_bit");
    inCgram = chip.probe("address.in_cgram");
    inThirdRam = chip.probe(chip.chip() == Chip.RW1067 ? "address.in_segram" : "settings.graphic");
    lastSerialBit = bus == Bus.SPI ? chip.probe("bus.serial.last_bit") : null;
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
    if (isRead.isHigh()) {
      answered = shiftedIn(answered, bus == Bus.I2C ? sdaFromChip() : board.pads().answer());
      recorded = shiftedIn(recorded, levels);
    }
    if (valid.isHigh()) {
      completing = isRead.isHigh() ? read(isData.isHigh() ? Kind.READ : Kind.STATUS) : write();
    } else if (lastSerialBit != null && lastSerialBit.isHigh()) {
      completing = read(Kind.DUMMY);
    }
    previousEdge = board.timeline().recorded();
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
    int code = (int) data.get();
    if (isData.isHigh()) {
      return transfer(Kind.DATA, code, null);
    }
    Instruction opening = names.awaitingOperand();
    return opening != null
        ? transfer(Kind.OPERAND, code, opening)
        : transfer(Kind.INSTRUCTION, code, names.find(code));
  }

  private Transfer transfer(Kind kind, int value, @Nullable Instruction instruction) {
    return new Transfer(
        board.timeline().recorded(),
        Lines.isParallel(bus) && !eightBit.isHigh() ? previousEdge : board.timeline().recorded(),
        chip,
        kind,
        value,
        recorded,
        chip.wouldRefuse(),
        instruction,
        ram(),
        (int) ac.get(),
        chip.fontTable());
  }

  private Ram ram() {
    if (inThirdRam.isHigh()) {
      return chip.chip() == Chip.RW1067 ? Ram.SEGRAM : Ram.GDRAM;
    }
    return inCgram.isHigh() ? Ram.CGRAM : Ram.DDRAM;
  }

  /** SDA is open drain: it is 1 unless the chip pulls it down. */
  private int sdaFromChip() {
    return Lines.SDA & ~board.pads().answering();
  }

  private int shiftedIn(int earlier, int levels) {
    int bits;
    if (!Lines.isParallel(bus)) {
      bits = earlier << 1 | ((levels & (bus == Bus.I2C ? Lines.SDA : Lines.SDO)) != 0 ? 1 : 0);
    } else if (eightBit.isHigh()) {
      bits = levels & Lines.atChip(bus);
    } else {
      bits = earlier << 4 | (levels & Lines.DB_HIGH) >> 4;
    }
    return bits & 0xFF;
  }
}
