package dev.comseg.bench.profile;

import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.font.FontTable;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A window into a chip that listens to the bus. Checks and the log look through it to explain what
 * happened; the screen never does. All probes are found when the board is built.
 */
public abstract class Controller {
  /** The instructions to send before some data, and after it. */
  public record Announcement(List<Integer> before, List<Integer> after) {
    public static final Announcement NONE = new Announcement(List.of(), List.of());
  }

  protected final Site site;
  private final String scope;
  private final int select;
  private final BusProbes bus;
  private final Probe busy;
  private final Probe ac;
  private final Probe inCgram;
  private final Probe eightBit;
  private final Probe displayOn;
  private final Probe increment;
  private final Probe shiftOnWrite;

  /** Takes the name of the block that holds the mode bits. */
  protected Controller(Site site, String settings) {
    this.site = site;
    scope = site.scope();
    select = site.isMaster() ? Lines.CSB : Lines.CS2;
    bus = BusProbes.of(site);
    busy = site.probe("busy");
    ac = site.probe("address.ac");
    inCgram = site.probe("address.in_cgram");
    eightBit = site.probe(settings + ".eight_bit");
    displayOn = site.probe(settings + ".display_on");
    increment = site.probe(settings + ".increment");
    shiftOnWrite = site.probe(settings + ".shift_on_write");
  }

  /** Returns the rows of the instruction table that the decoder is in at this moment. */
  protected abstract List<? extends Instruction> instructions();

  public abstract Effect effectOf(Instruction row);

  public abstract FontTable fontTable();

  public abstract Power power();

  /** Returns how the DDRAM is shown now; nothing in a mode that mirrors, scrolls or hides it. */
  public abstract Optional<TextLayout> layout();

  /** Returns the layout, with no shift, of the mode that best serves so many lines. */
  public abstract TextLayout layoutOf(int lines);

  /** Returns the checks that only this chip needs. */
  public abstract List<Check> checks(Reporter findings);

  /** Returns the double-byte instruction that waits for its second byte, if any. */
  public @Nullable Instruction awaitingOperand() {
    return null;
  }

  /** Says how to choose the mode of {@link #layoutOf}. */
  public String choosing(int lines) {
    int code = StartUp.functionSet(site.spec().bus()) | (lines > 1 ? StartUp.TWO_LINES : 0);
    return "Give Function Set N = " + (lines > 1 ? 1 : 0) + ", as in " + Units.hex(code) + ".";
  }

  /** Returns the second instruction table, if text has no business in it. */
  public Optional<SideTable> sideTable() {
    return Optional.empty();
  }

  /**
   * Returns the warning for a code that is in no row of the present table. Drivers use 00 as a
   * filler and to find the first nibble again, so it has none.
   */
  public Optional<Fault> undefined(int code) {
    return code == 0
        ? Optional.empty()
        : Optional.of(
            Fault.unspecified(
                "instruction",
                Units.hex(code) + " is in no row of the instruction table",
                "The model ignores it; a real chip may not.",
                "Set the bits that the table gives as 0 to 0, or leave the byte out."));
  }

  /** Returns where the address counter points. */
  public Transfer.Ram ram() {
    return inCgram.isHigh() ? Transfer.Ram.CGRAM : Transfer.Ram.DDRAM;
  }

  /** Whether a code from 00 to 0F that is written now shows a CGRAM pattern. */
  public boolean showsCgram() {
    return true;
  }

  public boolean isTallFont() {
    return false;
  }

  /** Whether the reset pin does nothing just now. */
  public boolean ignoresReset() {
    return false;
  }

  /** Returns how many clocks a careful host still waits, now that the busy flag has fallen. */
  public int clocksToSettle() {
    return 0;
  }

  /** Returns how long a careful host pauses before it reads the status, in picoseconds. */
  public long pauseBeforeStatus() {
    return 0;
  }

  /** Whether the datasheet's own start-up has the chip refuse this, straight after a byte. */
  public boolean expectsToRefuse(Transfer transfer) {
    return false;
  }

  /** Whether the coming strobe is that one, so that holding it back would spoil the start-up. */
  public boolean mustLoseStrobe() {
    return false;
  }

  /** Returns why the chip has stopped its scan, whatever Display ON/OFF says. */
  public Optional<Fault> whyStopped() {
    return Optional.empty();
  }

  /** Says how to have the next of so many remaining bytes taken as data, on a bus with no RS. */
  public Announcement announceData(int remaining) {
    return Announcement.NONE;
  }

  /**
   * Returns the signals by which {@link #decode} and {@link #awaitingOperand} go. The timed Verilog
   * model cannot call Java, so it holds the answers for every value of these.
   */
  public List<Probe> decoderModes() {
    return List.of();
  }

  /** Likewise for the font table, the oscillator, the reset pin, and why it stops or refuses. */
  public List<Probe> otherModes() {
    return List.of();
  }

  /** Finds a code in the present instruction table. */
  public final @Nullable Instruction decode(int code) {
    for (Instruction row : instructions()) {
      if (row.pattern().matches(code)) {
        return row;
      }
    }
    return null;
  }

  /** Returns its name on the board. */
  public final String scope() {
    return scope;
  }

  public final boolean isSelectedBy(int levels) {
    return (levels & select) == 0;
  }

  public final BusProbes bus() {
    return bus;
  }

  public final Probe busy() {
    return busy;
  }

  public final int addressCounter() {
    return (int) ac.get();
  }

  public final Probe eightBit() {
    return eightBit;
  }

  public final boolean isEightBit() {
    return eightBit.isHigh();
  }

  public final boolean countsUp() {
    return increment.isHigh();
  }

  public final boolean shiftsOnWrite() {
    return shiftOnWrite.isHigh();
  }

  public final Probe displayOn() {
    return displayOn;
  }

  public final boolean isDisplayOn() {
    return displayOn.isHigh();
  }

  /** Joins parts of an instruction table. The first row that fits a code decides. */
  protected static List<Instruction> joined(
      List<? extends Instruction> first, List<? extends Instruction> second) {
    return Stream.<Instruction>concat(first.stream(), second.stream()).toList();
  }
}
