package dev.comseg.bench.chip.lcd;

import dev.comseg.bench.Bus;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.SideTable;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.profile.TextLayout;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.font.FontTable;
import dev.comseg.chips.lcd.Rw1067Instruction;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A running RW1067. */
final class Rw1067Controller extends Controller {
  /** The bit of Function Set that selects the extended instructions. */
  static final int RE = 0x04;

  private static final int SET_DATA_LENGTH = 0x80;

  private static final List<Instruction> BASIC =
      joined(Rw1067Instruction.ALWAYS, Rw1067Instruction.BASIC);
  private static final List<Instruction> EXTENDED =
      joined(Rw1067Instruction.ALWAYS, Rw1067Instruction.EXTENDED);
  private static final List<Instruction> WITH_SHIFT_ENABLE =
      joined(EXTENDED, List.of(Rw1067Instruction.SHIFT_ENABLE));
  private static final List<Instruction> WITH_CODE_BANK =
      joined(EXTENDED, List.of(Rw1067Instruction.CODE_BANK));

  private final Probe re;
  private final Probe shiftPerLine;
  private final Probe reverse;
  private final Probe blinkBits;
  private final Probe bank;
  private final Probe fourLines;
  private final Probe mirrored;
  private final List<Probe> shifts;
  private final Probe inSegram;
  private final Probe dataLeft;
  private final Probe poweringOn;
  private final Power power;

  Rw1067Controller(Site site) {
    super(site, "decoder");
    re = site.probe("decoder.re");
    shiftPerLine = site.probe("decoder.shift_per_line");
    reverse = site.probe("decoder.reverse");
    blinkBits = site.probe("decoder.blink_bits");
    fourLines = site.probe("decoder.four_lines");
    mirrored = site.probe("decoder.bid");
    shifts = Stream.of(1, 2, 3, 4).map(line -> site.probe("shifts.line" + line)).toList();
    bank = site.probe("decoder.bank");
    inSegram = site.probe("address.in_segram");
    dataLeft = site.probe("bus.data_left");
    poweringOn = site.probe("power_on.running");
    power = new Rw1067Power(site);
  }

  @Override
  protected List<? extends Instruction> instructions() {
    if (!re.isHigh()) {
      return BASIC;
    }
    return shiftPerLine.isHigh() ? WITH_SHIFT_ENABLE : WITH_CODE_BANK;
  }

  @Override
  public Effect effectOf(Instruction row) {
    return switch ((Rw1067Instruction) row) {
      case CLEAR_DISPLAY -> Effect.CLEAR;
      case RETURN_HOME -> Effect.HOME;
      case ENTRY_MODE -> Effect.ENTRY_MODE;
      case DISPLAY_CONTROL -> Effect.DISPLAY_CONTROL;
      case CURSOR_SHIFT -> Effect.CURSOR_SHIFT;
      case DISPLAY_SHIFT -> Effect.DISPLAY_SHIFT;
      case FUNCTION_SET, FUNCTION_SET_RE -> Effect.FUNCTION_SET;
      case SET_CGRAM_ADDRESS -> Effect.CGRAM_ADDRESS;
      case SET_DDRAM_ADDRESS -> Effect.DDRAM_ADDRESS;
      default -> Effect.OTHER;
    };
  }

  @Override
  public FontTable fontTable() {
    return FontTable.of((int) bank.get());
  }

  @Override
  public Transfer.Ram ram() {
    return inSegram.isHigh() ? Transfer.Ram.SEGRAM : super.ram();
  }

  @Override
  public boolean showsCgram() {
    return bank.get() == 0;
  }

  @Override
  public boolean ignoresReset() {
    return poweringOn.isHigh();
  }

  @Override
  public List<Probe> decoderModes() {
    return List.of(re, shiftPerLine);
  }

  @Override
  public List<Probe> otherModes() {
    return List.of(bank, poweringOn);
  }

  @Override
  public Optional<TextLayout> layout() {
    return mirrored.isHigh()
        ? Optional.empty()
        : Optional.of(
            layoutOf(fourLines.isHigh() ? 4 : 2).shiftedBy(line -> (int) shifts.get(line).get()));
  }

  @Override
  public TextLayout layoutOf(int lines) {
    return lines > 2 ? TextLayout.of(4, 20) : TextLayout.of(2, 40);
  }

  @Override
  public String choosing(int lines) {
    return "Send " + (lines > 2 ? "09" : "08") + " while RE = 1.";
  }

  /** On three pins, text must follow an instruction of that table. */
  @Override
  public Optional<SideTable> sideTable() {
    String functionSet = Units.hex(StartUp.functionSet(site.spec().bus()));
    return site.spec().bus() == Bus.SPI3
        ? Optional.empty()
        : Optional.of(
            new SideTable(
                "its extended instruction set (RE = 1)",
                re,
                "Send a Function Set with DB2 = 0, such as "
                    + functionSet
                    + ", once the extended settings are made."));
  }

  /** All gaps but 00 are at RE = 1. */
  @Override
  public Optional<Fault> undefined(int code) {
    return super.undefined(code)
        .map(
            usual ->
                Fault.unspecified(
                    "instruction",
                    Units.hex(code) + " is no instruction while RE = 1",
                    "The model ignores it.",
                    "First send a Function Set with DB2 = 0, such as 30, or 20 on a 4-bit bus."));
  }

  @Override
  public Power power() {
    return power;
  }

  @Override
  public Optional<Fault> whyStopped() {
    return power.isOn()
        ? Optional.empty()
        : Optional.of(
            Fault.dark("", "The chip is in its power-down mode", "Send 02 while RE = 1."));
  }

  /**
   * On three pins, Set Data Length says how many bytes are data. Unless firmware has sent that
   * itself, this does, and leaves the mode bits as it found them.
   */
  @Override
  public Announcement announceData(int remaining) {
    if (site.spec().bus() != Bus.SPI3 || dataLeft.isHigh()) {
      return Announcement.NONE;
    }
    int length = SET_DATA_LENGTH | (Math.min(remaining, Rw1067Check.LONGEST_DATA) - 1);
    if (re.isHigh()) {
      return new Announcement(List.of(length), List.of());
    }
    int functionSet = StartUp.FUNCTION_SET | (isEightBit() ? StartUp.EIGHT_BITS : 0);
    return new Announcement(
        List.of(functionSet | RE | (int) blinkBits.get() << 1, length),
        List.of(functionSet | (int) (shiftPerLine.get() << 1 | reverse.get())));
  }

  @Override
  public List<Check> checks(Reporter findings) {
    return List.of(new Rw1067Check(site, findings));
  }
}
