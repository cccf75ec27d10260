package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.TextLayout;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.font.FontTable;
import dev.comseg.chips.hd44780.Hd44780Instruction;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A running HD44780U, or one of its clones. */
abstract class FamilyController extends Controller {
  private static final Fault BLOCKS =
      Fault.note(
          Rule.DISPLAY_OFF,
          "",
          "The display is switched off (D = 0) and on one line, as power-on leaves it",
          "The first line shows faint blocks, and no text.",
          "Initialise it: Function Set with N = 1, then 0C. If firmware does, check E, RS and RW.");

  private final Probe twoLines;
  private final Probe tallFont;
  private final Probe shift;
  private final Power power;

  FamilyController(Site site) {
    super(site, "decoder");
    twoLines = site.probe("decoder.two_lines");
    tallFont = site.probe("decoder.tall_font");
    shift = site.probe("shift.offset");
    power = new ContrastLadder(site);
  }

  @Override
  protected final List<? extends Instruction> instructions() {
    return Hd44780Instruction.ALL;
  }

  @Override
  public final Effect effectOf(Instruction row) {
    return switch ((Hd44780Instruction) row) {
      case CLEAR_DISPLAY -> Effect.CLEAR;
      case RETURN_HOME -> Effect.HOME;
      case ENTRY_MODE -> Effect.ENTRY_MODE;
      case DISPLAY_CONTROL -> Effect.DISPLAY_CONTROL;
      case CURSOR_SHIFT -> Effect.CURSOR_SHIFT;
      case DISPLAY_SHIFT -> Effect.DISPLAY_SHIFT;
      case FUNCTION_SET -> Effect.FUNCTION_SET;
      case SET_CGRAM_ADDRESS -> Effect.CGRAM_ADDRESS;
      case SET_DDRAM_ADDRESS -> Effect.DDRAM_ADDRESS;
    };
  }

  @Override
  public final FontTable fontTable() {
    return site.spec().straps().rom();
  }

  @Override
  public final boolean isTallFont() {
    return tallFont.isHigh() && !twoLines.isHigh();
  }

  @Override
  public final Optional<TextLayout> layout() {
    return Optional.of(layoutOf(twoLines.isHigh() ? 2 : 1).shiftedBy(line -> (int) shift.get()));
  }

  @Override
  public final TextLayout layoutOf(int lines) {
    return lines > 1 ? TextLayout.of(2, 40) : TextLayout.of(1, 80);
  }

  /** The highest bit that is set selects the instruction, so only 00 is none. */
  @Override
  public final Optional<Fault> undefined(int code) {
    return Optional.of(
        Fault.unspecified(
            "instruction",
            "00 is in no row of the instruction table",
            "The model ignores it, and is not busy; a real chip may differ.",
            "Leave the byte out."));
  }

  @Override
  public final boolean ignoresReset() {
    return true;
  }

  @Override
  public final Optional<Fault> whyStopped() {
    boolean blocks =
        !isDisplayOn() && !twoLines.isHigh() && ContrastLadder.hasTwoLines(site.spec().panel());
    return blocks ? Optional.of(BLOCKS) : Optional.empty();
  }

  @Override
  public List<Probe> otherModes() {
    return List.of(twoLines);
  }

  @Override
  public final Power power() {
    return power;
  }

  /** Returns the checks of the whole family, and then the chip's own. */
  final List<Check> withCommonChecks(Reporter findings, Check... own) {
    return Stream.concat(
            Stream.of(
                new AddressCheck(site, findings),
                new FunctionSetCheck(site, findings),
                new OverlapCheck(site, findings)),
            Stream.of(own))
        .toList();
  }
}
