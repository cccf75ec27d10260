package dev.comseg.bench.chip.oled;

import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.TextLayout;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.font.FontTable;
import dev.comseg.chips.oled.OledInstruction;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;

/** The probes that both OLED chips have. */
abstract class OledController extends Controller {
  static final List<Instruction> SHARED = List.of(OledInstruction.values());

  private final Probe fontTable;
  private final Probe graphic;
  private final Probe twoLines;
  private final Probe shift;
  private final Probe tallFont;

  OledController(Site site) {
    super(site, "settings");
    fontTable = site.probe("settings.font_table");
    twoLines = site.probe("settings.two_lines");
    shift = site.probe("address.shift");
    graphic = site.probe("settings.graphic");
    tallFont = site.probe("settings.tall_font");
  }

  @Override
  public Effect effectOf(Instruction row) {
    if (!(row instanceof OledInstruction shared)) {
      return Effect.OTHER;
    }
    return switch (shared) {
      case CLEAR_DISPLAY -> Effect.CLEAR;
      case RETURN_HOME -> Effect.HOME;
      case ENTRY_MODE -> Effect.ENTRY_MODE;
      case DISPLAY_CONTROL -> Effect.DISPLAY_CONTROL;
      case CURSOR_SHIFT -> Effect.CURSOR_SHIFT;
      case DISPLAY_SHIFT -> Effect.DISPLAY_SHIFT;
      case FUNCTION_SET -> Effect.FUNCTION_SET;
      case SET_CGRAM_ADDRESS -> Effect.CGRAM_ADDRESS;
      case SET_DDRAM_ADDRESS -> Effect.DDRAM_ADDRESS;
      case GRAPHIC_MODE -> Effect.OTHER;
    };
  }

  @Override
  public FontTable fontTable() {
    return FontTable.of((int) fontTable.get());
  }

  /** Whether the picture is neither mirrored nor scrolled. */
  abstract boolean isUpright();

  @Override
  public Optional<TextLayout> layout() {
    return graphic.isHigh() || !isUpright()
        ? Optional.empty()
        : Optional.of(layoutOf(twoLines.isHigh() ? 2 : 1).shiftedBy(line -> (int) shift.get()));
  }

  @Override
  public TextLayout layoutOf(int lines) {
    return lines > 1 ? TextLayout.of(2, 64) : TextLayout.of(1, 128);
  }

  @Override
  public List<Probe> otherModes() {
    return List.of(fontTable);
  }

  @Override
  public Transfer.Ram ram() {
    return graphic.isHigh() ? Transfer.Ram.GDRAM : super.ram();
  }

  @Override
  public boolean isTallFont() {
    return tallFont.isHigh() && !twoLines.isHigh();
  }
}
