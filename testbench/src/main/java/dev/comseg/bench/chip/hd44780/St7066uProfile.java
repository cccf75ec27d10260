package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.hd44780.St7066u;
import dev.comseg.rtl.Scope;

/** Sitronix's ST7066U. HD44100s stand in for its ST7065 drivers, which do the same. */
public final class St7066uProfile extends FamilyProfile {
  public St7066uProfile() {
    super(ChipDesign.ST7066U, "st7066");
  }

  @Override
  void describe(Scope controller, CharacterRom font) {
    St7066u.describe(controller, font);
  }

  @Override
  public AcTable limits(BoardSpec spec) {
    return FamilyLimits.sitronix(spec);
  }

  @Override
  public Controller open(Site site) {
    return new St7066uController(site);
  }
}
