package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.hd44780.Hd44780;
import dev.comseg.rtl.Scope;

/** Hitachi's HD44780U, with HD44100 drivers past the eighth column. */
public final class Hd44780Profile extends FamilyProfile {
  public Hd44780Profile() {
    super(ChipDesign.HD44780, "hd44780u");
  }

  @Override
  void describe(Scope controller, CharacterRom font) {
    Hd44780.describe(controller, font);
  }

  @Override
  public AcTable limits(BoardSpec spec) {
    return FamilyLimits.hitachi(spec);
  }

  @Override
  public Controller open(Site site) {
    return new Hd44780Controller(site);
  }
}
