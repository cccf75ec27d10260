package dev.comseg.bench.profile;

import dev.comseg.bench.Bus;
import dev.comseg.chips.ChipDesign;
import java.util.List;
import java.util.Set;

/**
 * The first page of a datasheet.
 *
 * @param follower the chip that lengthens the controller's lines
 * @param aliases other names under which it is sold
 * @param nominalHertz the oscillator at which the datasheet's times hold
 * @param buses its own; any adapter may stand in front of a 4-bit 6800 bus
 * @param cascadeWires those to a slave, which a user may cut
 */
public record Datasheet(
    ChipDesign controller,
    ChipDesign follower,
    List<String> aliases,
    Technology technology,
    long nominalHertz,
    double lowestVdd,
    List<Bus> buses,
    List<String> cascadeWires,
    Set<Trait> traits) {
  /** Returns the name as it is printed, such as RS0012. */
  public String name() {
    return controller.name();
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
