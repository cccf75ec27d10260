package dev.comseg.bench.chip.oled;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.oled.Ws0010Instruction;
import java.util.List;

/** A running WS0010. */
final class Ws0010Controller extends OledController {
  private static final List<Instruction> TABLE =
      joined(List.of(Ws0010Instruction.values()), SHARED);

  private final Power power;

  Ws0010Controller(Site site) {
    super(site);
    power = new Ws0010Power(site);
  }

  @Override
  protected List<? extends Instruction> instructions() {
    return TABLE;
  }

  @Override
  boolean isUpright() {
    return site.spec().straps().shl();
  }

  @Override
  public Power power() {
    return power;
  }

  @Override
  public List<Check> checks(Reporter findings) {
    return List.of(
        new Ws0010Check(site.spec().vdd()),
        new GraphicModeCheck(this, "17"),
        new OledCheck(site.spec(), findings));
  }
}
