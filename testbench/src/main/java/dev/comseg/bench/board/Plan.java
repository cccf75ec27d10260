package dev.comseg.bench.board;

import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.chip.Profiles;
import dev.comseg.bench.profile.Chipset;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.BoardParameter;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.bench.spec.Straps;
import dev.comseg.bench.text.Units;
import java.util.List;
import java.util.Optional;

/**
 * A setup that has been checked as a whole, with its chip's profile and the chips that it needs.
 */
public record Plan(Setup setup, Profile profile, BoardSpec spec, Chipset chipset) {
  /**
   * Plans a board.
   *
   * @throws IllegalArgumentException if the settings do not go together
   */
  public static Plan of(Setup setup) {
    Profile profile = Profiles.named(setup.chip().id());
    if (setup.panel().isSplit() && !profile.datasheet().has(Trait.SPLIT_PANEL)) {
      throw new IllegalArgumentException(
          "no " + setup.chip() + " module has a " + setup.panel() + " panel; leave out -split");
    }
    Plan plan =
        new Plan(setup, profile, specOf(setup), profile.chipset(setup.panel(), setup.bus()));
    plan.adapter().ifPresent(plan::requireFit);
    if (!setup.cuts().isEmpty() && !plan.chipset.isCascaded()) {
      throw new IllegalArgumentException(
          "a "
              + setup.panel()
              + " panel has no slave, so there is no cascade wire to cut; use a wider one, such as 40x2");
    }
    return plan;
  }

  public static BoardSpec specOf(Setup setup) {
    Straps straps =
        new Straps(
            setup.bus(),
            setup.externalClock(),
            setup.shl(),
            setup.i2cAddress(),
            (int) setup.parameter(BoardParameter.DVR_RESISTOR.id()),
            setup.cuts(),
            RomFile.firstTable(setup));
    return new BoardSpec(
        straps,
        setup.panel(),
        setup.fosc(),
        setup.vdd(),
        setup.v16(),
        parameter -> setup.parameter(parameter.id()));
  }

  public Datasheet datasheet() {
    return profile.datasheet();
  }

  public AcTable limits() {
    return profile.limits(spec);
  }

  public Optional<Adapter> adapter() {
    return Adapters.of(setup.bus());
  }

  /** Returns the layout of the adapter, which there must be. */
  public AdapterPins adapterPins() {
    return setup
        .adapterPins()
        .map(AdapterPins::parse)
        .orElseGet(() -> adapter().orElseThrow().layouts().get(0));
  }

  private void requireFit(Adapter adapter) {
    if (chipset.hasTwoControllers()) {
      throw new IllegalArgumentException(
          "a "
              + setup.panel()
              + " panel has two controllers, and a "
              + adapter.name()
              + " backpack has no pin left to choose between them; use another bus");
    }
    int address = setup.i2cAddress();
    List<Integer> addresses = adapter.addresses();
    if (!addresses.isEmpty() && !addresses.contains(address)) {
      throw new IllegalArgumentException(
          "a "
              + adapter.name()
              + " cannot have the address "
              + Units.hex(address)
              + "; "
              + (addresses.contains(address >> 1)
                  ? "that is the 8-bit form of " + Units.hex(address >> 1) + ", so give that"
                  : "use one of "
                      + String.join(", ", addresses.stream().sorted().map(Units::hex).toList())));
    }
  }
}
