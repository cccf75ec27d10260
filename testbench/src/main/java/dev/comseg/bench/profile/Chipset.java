package dev.comseg.bench.profile;

import dev.comseg.bench.Panel;
import java.util.ArrayList;
import java.util.List;

/**
 * The chips that a panel needs.
 *
 * @param chains each controller's scope, followed by those of the chips that lengthen its lines
 */
public record Chipset(List<List<String>> chains, DotMap dots) {
  public static final String MASTER = "master";
  public static final String SECOND = "second";

  public boolean hasTwoControllers() {
    return chains.size() == 2;
  }

  /** Whether slaves or extension drivers follow a controller. */
  public boolean isCascaded() {
    return chains.get(0).size() > 1;
  }

  /** Names one or two controllers, each followed by so many extension drivers. */
  public static List<List<String>> withDrivers(int controllers, int drivers) {
    List<List<String>> chains = new ArrayList<>();
    for (String controller : List.of(MASTER, SECOND).subList(0, controllers)) {
      List<String> chain = new ArrayList<>(List.of(controller));
      for (int i = 1; i <= drivers; i++) {
        chain.add("extension" + (chains.size() * drivers + i));
      }
      chains.add(List.copyOf(chain));
    }
    return List.copyOf(chains);
  }

  /** Returns the refusal of a panel, with the sizes that would do. */
  public static IllegalArgumentException unfit(Datasheet chip, Panel panel, String sizes) {
    return new IllegalArgumentException(
        "the " + chip.name() + " cannot drive a " + panel + " panel; use up to " + sizes);
  }
}
