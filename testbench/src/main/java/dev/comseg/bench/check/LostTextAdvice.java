package dev.comseg.bench.check;

import dev.comseg.bench.Panel;
import dev.comseg.bench.Rule;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.DotMap;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.profile.TextLayout;
import dev.comseg.bench.text.Prose;
import dev.comseg.bench.text.Units;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Works out why text missed the panel, by trying the modes and panels that would have shown it. */
final class LostTextAdvice {
  private static final List<String> COMMON_PANELS =
      List.of(
          "8x2",
          "16x1",
          "16x1-split",
          "16x2",
          "20x1",
          "20x2",
          "24x2",
          "40x1",
          "40x2",
          "16x4",
          "20x4");

  private final Plan plan;
  private final Controller chip;

  private final LostText lost;
  private final Panel panel;
  private final TextLayout layout;

  /** What the panel shows in the mode that suits it. */
  private final Window window;

  private final boolean modeSuits;

  LostTextAdvice(Plan plan, Controller chip, int controller, LostText lost) {
    this.plan = plan;
    this.chip = chip;

    this.lost = lost;
    panel = plan.setup().panel();
    DotMap dots = plan.chipset().dots();
    Window asSet = new Window(panel, dots, controller, chip.layoutOf(lost.lines()));
    // A mode with lines to spare does no harm, unless it moves the rows.
    Window suited = new Window(panel, dots, controller, chip.layoutOf(asSet.lines()));
    modeSuits = suited.starts().equals(asSet.starts());
    layout = chip.layoutOf(modeSuits ? lost.lines() : asSet.lines());
    window = suited;
  }

  /**
   * Returns the fault, if the chip scanned other lines than the glass has and that lost the text.
   */
  Optional<Fault> wrongLines() {
    if (modeSuits || !window.shows(lost.address())) {
      return Optional.empty();
    }
    return Optional.of(
        Fault.warning(
            Rule.WRONG_MODE,
            "lines",
            "The chip is set to "
                + Units.count(lost.lines(), "line")
                + ", but this "
                + panel
                + " panel is wired as "
                + window.lines(),
            "So " + quoted() + " at address " + Units.hex(lost.address()) + " was never shown.",
            chip.choosing(window.lines())));
  }

  /**
   * Returns the fault otherwise.
   *
   * @param written every address that got a character
   * @param starts every address at which text began
   */
  Fault offScreen(BitSet written, BitSet starts) {
    Explanation words =
        switch (lost.motion()) {
          case BACKWARDS ->
              new Explanation(
                  neverShown(),
                  "The address counts down, so the text ran off the left edge.",
                  "Send 06 to count up.");
          case SHIFTING ->
              new Explanation(
                  neverShown(),
                  "Each write shifts the display too, so the cursor stayed out of sight.",
                  "Send 06 to write without shifting.");
          case FORWARDS -> misplaced(written, starts);
        };
    return Fault.warning(Rule.TEXT_OFF_SCREEN, "", () -> words);
  }

  private Explanation misplaced(BitSet written, BitSet starts) {
    Optional<Panel> other = panelThatShows(written, starts);
    String option =
        (modeSuits ? "" : " The mode must suit the rows too. " + chip.choosing(window.lines()))
            + other
                .map(size -> " If the module is really " + size + ", give --panel " + size + ".")
                .orElse("");
    List<Integer> itsStarts =
        other.flatMap(this::windowOf).map(Window::starts).orElse(List.of()).stream()
            .filter(start -> starts.get(start) && !window.starts().contains(start))
            .toList();
    if (!itsStarts.isEmpty()) {
      return new Explanation(
          neverShown(),
          "The firmware is likely written for a "
              + other.orElseThrow()
              + " panel, which has "
              + (itsStarts.size() == 1 ? "a row" : "rows")
              + " at "
              + listed(itsStarts, 0)
              + ".",
          rowStarts() + option);
    }
    if (!window.shows(lost.start())) {
      return new Explanation(
          neverShown(), "The panel shows only a part of the DDRAM.", rowStarts() + option);
    }
    return new Explanation(
        neverShown(),
        "It ran past the end of a row, and the chip does not wrap to the next.",
        goingOn() + option);
  }

  private String quoted() {
    return Prose.quote(lost.text().toString().strip());
  }

  private String neverShown() {
    return "The text "
        + quoted()
        + " went to address "
        + Units.hex(lost.address())
        + ", which this "
        + panel
        + " panel never showed";
  }

  private String rowStarts() {
    return "Here "
        + (window.starts().size() == 1 ? "the row starts" : "the rows start")
        + " at "
        + listed(window.starts(), 0)
        + ": send "
        + listed(window.starts(), StartUp.SET_DDRAM_ADDRESS)
        + ".";
  }

  private String goingOn() {
    List<Integer> starts = window.starts();
    int left =
        starts.stream()
            .filter(start -> start <= lost.address())
            .max(Integer::compare)
            .orElse(starts.get(0));
    int next = starts.indexOf(left) + 1;
    if (next == starts.size()) {
      return "Shorten it, or shift the display.";
    }
    return "To go on in row "
        + window.stretches().get(next).row()
        + ", set address "
        + Units.hex(starts.get(next))
        + " by sending "
        + Units.hex(StartUp.SET_DDRAM_ADDRESS | starts.get(next))
        + ".";
  }

  /** Of the panels that show all the text, the likeliest has its rows where the text began. */
  private Optional<Panel> panelThatShows(BitSet written, BitSet starts) {
    Panel best = null;
    long mostMatches = -1;
    for (String size : COMMON_PANELS) {
      Panel candidate = Panel.of(size);
      Optional<Window> fitted =
          windowOf(candidate).filter(its -> its.showsAll(written) && its.lines() >= window.lines());
      long matches =
          fitted.map(its -> its.starts().stream().filter(starts::get).count()).orElse(-1L);
      if (matches > mostMatches) {
        best = candidate;
        mostMatches = matches;
      }
    }
    return Optional.ofNullable(best);
  }

  private Optional<Window> windowOf(Panel other) {
    try {
      return plan.chipset().hasTwoControllers() || panel.isGraphic()
          ? Optional.empty()
          : Optional.of(
              new Window(
                  other, plan.profile().chipset(other, plan.setup().bus()).dots(), 0, layout));
    } catch (IllegalArgumentException notOnThisChipOrBus) {
      return Optional.empty();
    }
  }

  private static String listed(List<Integer> addresses, int instruction) {
    return String.join(
        ", ", addresses.stream().map(address -> Units.hex(instruction | address)).toList());
  }
}
