package dev.comseg.chips.lcd;

import static dev.comseg.chips.core.CharacterGenerator.DOTS;
import static dev.comseg.chips.lcd.DdramMap.LONG_LINE;
import static dev.comseg.chips.lcd.DdramMap.SHORT_LINE;

import dev.comseg.chips.core.CharacterGenerator;
import dev.comseg.chips.core.FetchTimer;
import dev.comseg.chips.core.LineTimer;
import dev.comseg.chips.core.RamPort;
import dev.comseg.chips.core.ScanInputs;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.ArrayList;
import java.util.List;

/** From a place on the panel to its five dots: a character with its cursor, or five icons. */
final class LcdPainter {
  private static final int CURSOR_ROW = 7;
  private static final Signal DARK = Signal.constant(0, DOTS);
  private static final Signal LIT = Signal.constant(0b11111, DOTS);

  private final Scope scope;
  private final ScanInputs inputs;
  private final FetchTimer fetch;
  private final LcdState state;
  private final Rw1067Decoder settings;
  private final Signal blinking;
  private final Signal blinkBitsAct;

  LcdPainter(Scope scope, LineTimer line, FetchTimer fetch, LcdState state, Signal blinking) {
    this.scope = scope;
    this.inputs = new ScanInputs(scope, line);
    this.fetch = fetch;
    this.state = state;
    this.settings = state.decoder();
    this.blinking = blinking;
    blinkBitsAct =
        scope.wire(
            "blink_bits_act", inputs.setting("blink_bits", settings.blinkBits).and(blinking));
  }

  /**
   * Returns the dots of one cell on one scan line, the leftmost in bit 4, for the edge that loads
   * them.
   */
  Signal dots(CharacterRom font, Signal fourLines, Signal column, Signal row, Signal iconLine) {
    Signal picture = iconLine.select(icons(column), character(font, fourLines, column, row));
    Signal reversed = picture.xor(inputs.setting("reverse", settings.reverse).repeat(DOTS));
    Signal awake = inputs.setting("power_down", settings.powerDown).not();
    Signal shown = scope.wire("shown", inputs.setting("display_on", settings.displayOn).and(awake));
    return scope.wire("cell_dots", shown.select(reversed, DARK));
  }

  private Signal icons(Signal column) {
    Signal word =
        RamPort.crossing(scope, "icon_word", state.ram().segram, fetch.glyph, column.bits(3, 0));
    return scope.wire("icons", column.below(LcdRam.ICON_WORDS).select(afterBlinkBits(word), DARK));
  }

  private Signal character(CharacterRom font, Signal fourLines, Signal column, Signal row) {
    Signal line = scope.wire("text_line", row.bits(4, 3));
    Signal glyphRow = row.bits(2, 0);
    Signal sum = scope.wire("shifted", column.widen(7).plus(shiftOf(line).widen(7)));
    Signal inLong = scope.wire("in_long_line", wrapped(sum, LONG_LINE));
    Signal inShort = scope.wire("in_short_line", wrapped(inLong, SHORT_LINE));
    Signal address =
        scope.wire(
            "ddram_address",
            fourLines.select(
                Signal.concat(line, inShort.bits(4, 0)),
                Signal.concat(line.bit(0), inLong.bits(5, 0))));
    Signal index = scope.wire("ddram_index", new DdramMap(fourLines).wordOf(address));
    Signal word =
        scope.wire("word", state.ram().ddram.fetch("scan_word", scope.domain(), fetch.code, index));

    // The CGRAM stands in for codes 00 to 0F of bank 0 only.
    Signal custom =
        RamPort.crossing(
            scope,
            "custom",
            state.ram().cgram,
            fetch.glyph,
            Signal.concat(word.bits(2, 0), glyphRow));
    Signal builtIn =
        CharacterGenerator.lookUp(
            scope.child("cgrom"), font, fetch.glyph, word.bits(9, 8), word.bits(7, 0), glyphRow);
    Signal glyph =
        scope.wire("glyph", word.bits(9, 4).is(0).select(afterBlinkBits(custom), builtIn));

    Signal atCursor =
        address
            .is(inputs.setting("ac", state.address().ac))
            .and(
                scope.wire(
                    "in_ddram",
                    inputs.setting("target", state.address().target).is(LcdAddressCounter.DDRAM)));
    return scope.wire("character", atCursor.select(withCursor(glyph, glyphRow), glyph));
  }

  private Signal shiftOf(Signal line) {
    List<Signal> shifts = new ArrayList<>();
    for (Register shift : state.shifts().shifts) {
      shifts.add(inputs.setting("shift" + (shifts.size() + 1), shift));
    }
    return scope.wire("shift", line.choose(shifts));
  }

  private Signal withCursor(Signal glyph, Signal glyphRow) {
    Signal underlined = inputs.setting("cursor_on", settings.cursorOn).and(glyphRow.is(CURSOR_ROW));
    Signal filled = inputs.setting("blink_on", settings.blinkOn).and(blinking);
    return inputs
        .setting("invert_cursor", settings.invertCursor)
        .select(glyph.xor(blinking.repeat(DOTS)), underlined.or(filled).select(LIT, glyph));
  }

  /** B1, in bit 7, makes all five dots blink; B0, in bit 6, only the leftmost. */
  private Signal afterBlinkBits(Signal word) {
    Signal blinks = Signal.concat(word.bit(7).or(word.bit(6)), word.bit(7).repeat(DOTS - 1));
    return word.bits(DOTS - 1, 0).and(blinkBitsAct.select(blinks.not(), LIT));
  }

  private static Signal wrapped(Signal position, int length) {
    return position.below(length).select(position, position.minus(length));
  }
}
