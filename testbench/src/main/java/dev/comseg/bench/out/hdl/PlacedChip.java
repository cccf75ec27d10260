package dev.comseg.bench.out.hdl;

import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.board.RomFile;
import dev.comseg.bench.profile.Chipset;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.spec.Straps;
import dev.comseg.bench.text.Names;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.oled.Rs0012;
import dev.comseg.netlist.Internals;
import dev.comseg.rtl.Design;
import java.util.List;

/**
 * One chip of a board.
 *
 * @param name its scope there, such as {@code master} or {@code extension1}
 */
public record PlacedChip(Setup setup, String name) {
  /** Returns a board's chips, the master first. */
  public static List<PlacedChip> allOn(Setup setup) {
    return Plan.of(setup).chipset().chains().stream()
        .flatMap(List::stream)
        .map(name -> new PlacedChip(setup, name))
        .toList();
  }

  public ChipDesign type() {
    Datasheet chip = Plan.of(setup).datasheet();
    return List.of(Chipset.MASTER, Chipset.SECOND).contains(name)
        ? chip.controller()
        : chip.follower();
  }

  /** Whether it is an extension driver: no controller, nor a controller used as a slave. */
  public boolean isDriver() {
    return !type().equals(Plan.of(setup).datasheet().controller());
  }

  public String scope() {
    return "board." + name;
  }

  /** Returns the board's path for a block, named with or without the chip's type in front. */
  public String block(String name) {
    String id = type().id();
    List<String> blocks =
        Internals.netlistOf(design()).scopes().stream().map(this::withoutType).toList();
    String found = Names.find("block", withoutType(name), blocks, block -> block);
    return found.equals(id) ? scope() : scope() + "." + found;
  }

  /** Returns the chip alone, with the board's character ROM, I2C address and DVR resistor. */
  public Design design() {
    CharacterRom rom = RomFile.of(setup);
    Straps straps = Plan.specOf(setup).straps();
    int address = Adapters.of(setup.bus()).isPresent() ? Rs0012.I2C_ADDRESS : straps.i2cAddress();
    return type().design(rom, address, straps.dvrOhms());
  }

  private String withoutType(String path) {
    return path.replaceFirst("^" + type().id() + "\\.", "");
  }
}
