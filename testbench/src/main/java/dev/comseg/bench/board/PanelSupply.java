package dev.comseg.bench.board;

import dev.comseg.bench.Setup;

/** The voltage that lights the panel, taken as ideal: there as soon as something provides it. */
public final class PanelSupply {
  private final Setup setup;

  PanelSupply(Setup setup) {
    this.setup = setup;
  }

  public boolean isOn(Controller chip) {
    return switch (setup.chip()) {
      // With both converters on, neither pumps.
      case RS0012 ->
          setup.v16() > 0 || chip.probe("dc1_on").isHigh() != chip.probe("dc2_on").isHigh();
      case WS0010 -> setup.v16() > 0 || chip.probe("pwr").isHigh();
      case RW1067 -> !chip.probe("power_down").isHigh();
    };
  }

  /** Returns how strongly a lit dot shows, from 0 to 1. */
  public double brightness(Controller chip) {
    return isOn(chip) ? 1 : 0;
  }
}
