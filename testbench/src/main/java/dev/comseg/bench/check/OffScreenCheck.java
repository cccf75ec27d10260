package dev.comseg.bench.check;

import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.TextLayout;
import dev.comseg.bench.profile.Transfer;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Notices text that the panel never showed. Firmware that shifts the display, or reads hidden cells
 * back, knows that there is more RAM than glass; it is left in peace.
 */
final class OffScreenCheck extends Check {
  private static final int LONGEST_KEPT = 64;

  private final Plan plan;
  private final Controller chip;
  private final int controller;

  /** The characters that have not been on the panel so far, and what each is a part of. */
  private final BitSet unseen = new BitSet();

  private final @Nullable LostText[] partOf = new LostText[TextLayout.ADDRESSES];

  private final BitSet written = new BitSet();
  private final BitSet starts = new BitSet();
  private Optional<TextLayout> layout = Optional.empty();
  private @Nullable Window window;
  private boolean layoutMayDiffer = true;

  /** The writing that is under way: where it began, and the part of it that is hidden. */
  private int start = -1;

  private StringBuilder hiddenText = new StringBuilder();
  private @Nullable LostText hidden;

  private boolean addressWasRefused;
  private boolean modeWasRefused;
  private @Nullable LostText firstLost;
  private boolean usesHiddenCells;

  OffScreenCheck(Plan plan, Controller chip, int controller) {
    this.plan = plan;
    this.chip = chip;
    this.controller = controller;
  }

  @Override
  public void accept(Transfer transfer) {
    if (usesHiddenCells) {
      return;
    }
    if (transfer.wroteText()) {
      write(transfer);
    } else if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
      instruction(transfer);
    } else if (transfer.usedRam() && transfer.ram() == Transfer.Ram.DDRAM) {
      usesHiddenCells = unseen.get(transfer.address());
    }
  }

  @Override
  public void reset() {
    erase();
    layoutMayDiffer = true;
    start = -1;
  }

  @Override
  public void forget() {
    unseen.clear();
    firstLost = null;
    hidden = null;
  }

  @Override
  public void atEnd(Reporter last) {
    LostText lost = earliestLost();
    if (lost != null && !usesHiddenCells) {
      LostTextAdvice advice = new LostTextAdvice(plan, chip, controller, lost);
      Fault fault =
          advice
              .wrongLines()
              .map(mode -> modeWasRefused ? mode.with(Impact.FOLLOWS_REFUSAL) : mode)
              .orElseGet(() -> advice.offScreen(written, starts));
      last.reportAt(lost.time(), lost.afterRefusal() ? fault.with(Impact.FOLLOWS_REFUSAL) : fault);
    }
  }

  private void instruction(Transfer transfer) {
    Effect effect = transfer.effect();
    if (effect.setsAddress()) {
      addressWasRefused = transfer.refused();
      start = transfer.refused() ? start : -1;
    } else if (effect == Effect.FUNCTION_SET) {
      modeWasRefused = transfer.refused();
    }
    if (transfer.executed(Effect.CLEAR)) {
      erase();
    }
    usesHiddenCells = effect == Effect.DISPLAY_SHIFT;
    layoutMayDiffer |= effect != Effect.DDRAM_ADDRESS && effect != Effect.CGRAM_ADDRESS;
    if (!unseen.isEmpty()) {
      look();
    }
  }

  private void write(Transfer transfer) {
    int cell = transfer.address();
    if (unseen.get(cell)) {
      firstLost = earlier(firstLost, partOf[cell]);
      unseen.clear(cell);
    }
    if (start < 0) {
      start = cell;
      hidden = null;
    }
    layoutMayDiffer |= chip.shiftsOnWrite();
    look();
    if (window == null || window.shows(cell)) {
      hidden = null;
    } else {
      hide(transfer, cell);
    }
    if (transfer.value() > ' ') {
      written.set(cell);
      starts.set(start);
    }
  }

  /** Blanks that pad a row, and codes that are no character, are not missed. */
  private void hide(Transfer transfer, int cell) {
    int character = transfer.character().orElse(' ');
    boolean blank = Character.isSpaceChar(character);
    if (hidden == null && !blank) {
      LostText.Motion motion =
          chip.shiftsOnWrite()
              ? LostText.Motion.SHIFTING
              : chip.countsUp() ? LostText.Motion.FORWARDS : LostText.Motion.BACKWARDS;
      hiddenText = new StringBuilder();
      hidden =
          new LostText(
              transfer.time(),
              start,
              cell,
              hiddenText,
              layout.orElseThrow().lines(),
              motion,
              addressWasRefused);
    }
    if (hidden != null && hiddenText.length() < LONGEST_KEPT) {
      hiddenText.appendCodePoint(character);
    }
    unseen.set(cell, !blank);
    partOf[cell] = hidden;
  }

  /** Brings the window up to date. Where the layout is unknown, all text counts as seen. */
  private void look() {
    if (!layoutMayDiffer) {
      return;
    }
    layoutMayDiffer = false;
    Optional<TextLayout> now = chip.layout();
    if (!now.equals(layout)) {
      layout = now;
      window =
          now.map(its -> new Window(plan.setup().panel(), plan.chipset().dots(), controller, its))
              .orElse(null);
      if (window == null) {
        unseen.clear();
      } else {
        window.removeFrom(unseen);
      }
    }
  }

  private void erase() {
    firstLost = earliestLost();
    unseen.clear();
  }

  private @Nullable LostText earliestLost() {
    LostText earliest = firstLost;
    for (int cell = unseen.nextSetBit(0); cell >= 0; cell = unseen.nextSetBit(cell + 1)) {
      earliest = earlier(earliest, partOf[cell]);
    }
    return earliest;
  }

  private static @Nullable LostText earlier(@Nullable LostText one, @Nullable LostText other) {
    return one == null || (other != null && other.time() < one.time()) ? other : one;
  }
}
