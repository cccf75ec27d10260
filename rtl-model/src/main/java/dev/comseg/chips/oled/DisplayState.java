package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.OledInstruction.CLEAR_DISPLAY;

import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** All that the shared instructions write and the scan reads. */
record DisplayState(DisplaySettings settings, AddressCounter address, DisplayRam ram) {
  /** Describes the three blocks, in a chip's scope that has the bus clock. */
  static DisplayState describe(
      Scope chip,
      Access access,
      Commands<OledInstruction> commands,
      Signal home,
      Signal forceIncrement) {
    DisplaySettings settings =
        new DisplaySettings(chip.child("settings"), commands, forceIncrement);
    AddressCounter address =
        new AddressCounter(chip.child("address"), access, commands, home, settings);
    DisplayRam ram =
        new DisplayRam(
            chip.child("ram"), access, commands.is(CLEAR_DISPLAY), address, settings.graphic);
    return new DisplayState(settings, address, ram);
  }
}
