package dev.comseg.bench.drive.host;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Time;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.board.Transfers;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.check.Checks;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A well-behaved microprocessor: it waits out each instruction, unless it is given a pace. */
public final class Host {
  private static final long LEAST_RESET_PULSE = Time.us(2.5);

  private final Board board;
  private final Timeline timeline;
  private final Checks checks;
  private final Transfers transfers;
  private final Bus bus;
  private final BusTiming timing;
  private final BusMaster master;
  private int selected;
  private long pace;

  public Host(Rig rig) {
    board = rig.board();
    checks = rig.checks();
    transfers = rig.transfers();
    timeline = board.timeline();
    bus = board.setup().bus();
    timing = new BusTiming(board.limits(), bus);
    selected = board.selectLines();
    master = masterFor(new EdgeList(board, checks));
  }

  public BusTiming timing() {
    return timing;
  }

  public void initialise() {
    timeline.runUntil(board.limits().time(Span.POWER_ON));
    for (StartUp.Step step : board.profile().startUp(board.plan().spec()).steps()) {
      switch (step.kind()) {
        case NIBBLE -> nibble(/* data= */ false, (int) step.value());
        case COMMAND -> command((int) step.value());
        case WAIT -> timeline.pass(step.value());
      }
    }
  }

  public void command(int... codes) {
    requireBytes(codes);
    for (int code : codes) {
      write(/* data= */ false, code, /* more= */ false);
    }
  }

  public void data(int... bytes) {
    requireBytes(bytes);
    List<Integer> afterwards = List.of();
    for (int i = 0; i < bytes.length; i++) {
      Controller.Announcement announcement = addressed().announceData(bytes.length - i);
      if (!announcement.before().isEmpty()) {
        announcement.before().forEach(this::command);
        afterwards = announcement.after().isEmpty() ? afterwards : announcement.after();
      }
      write(/* data= */ true, bytes[i], /* more= */ pace == 0 && i + 1 < bytes.length);
    }
    afterwards.forEach(this::command);
  }

  public void text(String text) {
    byte[] codes = addressed().fontTable().encode(text);
    int[] bytes = new int[codes.length];
    for (int i = 0; i < codes.length; i++) {
      bytes[i] = Byte.toUnsignedInt(codes[i]);
    }
    data(bytes);
  }

  /** Gives one write strobe with four bits on DB7..DB4. */
  public void nibble(boolean data, int bits) {
    if (bits >> 4 != 0) {
      throw new IllegalArgumentException("a nibble has four bits; give 0 to F");
    }
    long began = timeline.now();
    long before = transfers.count();
    long refused = transfers.refusedCount();
    strobing().writeStrobe(data, bits << 4, pace);
    waitOut(began, before, refused);
  }

  /** Gives one strobe that reads the status, and returns DB7..DB4. */
  public int statusNibble() {
    return strobing().readStrobe(/* data= */ false) >> 4;
  }

  /** Sends up to 64 raw bits on a serial bus, while CSB is low once. */
  public void frame(long bits, int count) {
    if (!(master instanceof SerialMaster serial)) {
      throw new IllegalArgumentException(
          "raw bits need a serial bus, not " + bus.id() + "; use cmd or data");
    }
    long began = timeline.now();
    long before = transfers.count();
    long refused = transfers.refusedCount();
    serial.frame(bits, count);
    waitOut(began, before, refused);
  }

  public List<Integer> read(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("cannot read " + count + " bytes");
    }
    List<Integer> bytes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long began = timeline.now();
      long before = transfers.count();
      long refused = transfers.refusedCount();
      bytes.add(master.read(/* data= */ true, /* more= */ i + 1 < count));
      waitOut(began, before, refused);
    }
    return bytes;
  }

  public int status() {
    if (pace == 0) {
      timeline.pass(addressed().pauseBeforeStatus());
    }
    return master.read(/* data= */ false, /* more= */ false);
  }

  public void reset() {
    if (board.resetLine() == 0) {
      throw new IllegalArgumentException(
          "the " + board.datasheet().name() + " has no reset pin; initialise it again with init");
    }
    board.connector().drive(Lines.RESETB, 0);
    timeline.pass(timing.or(Span.RESET_PULSE, LEAST_RESET_PULSE));
    board.connector().drive(Lines.RESETB, Lines.RESETB);
    long recovery = timing.of(Span.RESET_RECOVERY);
    if (timing.isOverridden(Span.RESET_RECOVERY)) {
      timeline.pass(Math.max(0, recovery - master.untilFirstLatch()));
      return;
    }
    timeline.pass(recovery);
    if (pace == 0) {
      board.waitWhileBusy();
    }
  }

  public void pace(long period) {
    if (period < 0 || period > Quantities.LONGEST_TIME) {
      throw new IllegalArgumentException("a pace must be from 0 to 10000 s");
    }
    boolean stops = pace != 0 && period == 0;
    pace = period;
    if (stops) {
      waitUntilReady(); // the last paced byte may still be running
    }
  }

  public void select(boolean first, boolean second) {
    if (second && !first && !board.chipset().hasTwoControllers()) {
      throw new IllegalArgumentException(
          "a " + board.setup().panel() + " panel has one controller; there is no second to select");
    }
    selected = ((first ? Lines.CSB : 0) | (second ? Lines.CS2 : 0)) & board.selectLines();
    if (!Lines.isSerial(bus)) {
      board.connector().drive(board.selectLines(), ~selected);
    }
  }

  public void set(Pin pin, boolean high) {
    set(Map.of(pin, high));
  }

  /** Drives several pins in one instant. */
  public void set(Map<Pin, Boolean> levels) {
    int lines = 0;
    int high = 0;
    for (Map.Entry<Pin, Boolean> level : levels.entrySet()) {
      require(level.getKey(), drivable());
      lines |= Lines.of(level.getKey());
      high |= level.getValue() ? Lines.of(level.getKey()) : 0;
    }
    board.connector().release(board.connector().released() & ~lines);
    board.connector().drive(lines, high);
  }

  public void setData(int bits) {
    require(Pin.DB7, drivable());
    requireBytes(bits);
    board.connector().release(0);
    board.connector().drive(Lines.DB & Lines.atChip(bus), bits);
  }

  public void releaseData() {
    require(Pin.DB7, drivable());
    board.connector().release(Lines.DB);
  }

  public boolean get(Pin pin) {
    require(pin, drivable() | Lines.atChip(bus));
    return sample(Lines.of(pin)) != 0;
  }

  public int getData() {
    require(Pin.DB7, drivable());
    return sample(Lines.DB & Lines.atChip(bus));
  }

  /** On a serial bus the select lines rest high, so they do not tell which chip is meant. */
  private Controller addressed() {
    return Lines.isSerial(bus) && selected == Lines.CS2
        ? board.controllers().get(1)
        : board.addressed();
  }

  private int sample(int lines) {
    checks.sampled(lines);
    return board.pads().levels() & lines;
  }

  private void write(boolean data, int value, boolean more) {
    long began = timeline.now();
    long before = transfers.count();
    long refused = transfers.refusedCount();
    master.write(data, value, more, pace);
    waitOut(began, before, refused);
  }

  /** What was only refused has started nothing that a microprocessor would know to wait for. */
  private void waitOut(long began, long countBefore, long refusedBefore) {
    long refused = transfers.refusedCount() - refusedBefore;
    if (pace != 0) {
      timeline.runUntil(began + pace);
    } else if (refused == 0 || refused < transfers.count() - countBefore) {
      waitUntilReady();
    }
  }

  private void waitUntilReady() {
    timeline.pass(Math.max(0, checks.readyAt() - timeline.recorded()));
    board.waitWhileBusy(); // a Clear stands still while the oscillator is off
  }

  private BusMaster masterFor(EdgeList wave) {
    int address = board.setup().i2cAddress();
    Optional<Adapter> adapter = board.plan().adapter();
    if (adapter.isPresent()) {
      AdapterPins pins = board.plan().adapterPins();
      Adapter.Link link =
          Adapters.isI2c(bus)
              ? new I2cLink(timing, wave, /* standardMode= */ true)
              : new ShiftLink(wave);
      return new AdapterMaster(adapter.get().driver(link, address, pins), pins);
    }
    if (bus == Bus.I2C) {
      return new I2cMaster(new I2cLink(timing, wave, /* standardMode= */ false), address);
    }
    return Lines.isSerial(bus)
        ? new SerialMaster(board, timing, wave, () -> selected)
        : new ParallelMaster(board, timing, wave);
  }

  private StrobingMaster strobing() {
    if (master instanceof StrobingMaster strobing) {
      return strobing;
    }
    throw new IllegalArgumentException(
        "a nibble needs a parallel bus, not " + bus.id() + "; use cmd or data");
  }

  private int drivable() {
    int onBus = Adapters.atHost(bus) & ~Lines.SDO;
    return onBus | board.selectLines() | board.resetLine();
  }

  private void require(Pin pin, int lines) {
    if ((lines & Lines.of(pin)) == 0) {
      throw new IllegalArgumentException(
          "the microprocessor has no "
              + pin
              + " to use so on the "
              + bus.id()
              + " bus; use one of "
              + Lines.namesOf(lines));
    }
  }

  private static void requireBytes(int... values) {
    for (int value : values) {
      if (value >> Byte.SIZE != 0) {
        throw new IllegalArgumentException(value + " is not a byte; give 0 to 255");
      }
    }
  }
}
