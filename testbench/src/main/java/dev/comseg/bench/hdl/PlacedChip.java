package dev.comseg.bench.hdl;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Chipset;
import dev.comseg.bench.board.RomFile;
import dev.comseg.bench.text.Names;
import dev.comseg.chips.ChipDesign;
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
    return Chipset.of(setup).chains().stream()
        .flatMap(List::stream)
        .map(name -> new PlacedChip(setup, name))
        .toList();
  }

  public ChipDesign type() {
    return name.startsWith("extension")
        ? ChipDesign.RW1060
        : ChipDesign.valueOf(setup.chip().name());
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

  /** Returns the chip alone, with the board's character ROM and I2C address. */
  public Design design() {
    int address = setup.bus() == Bus.PCF8574 ? Rs0012.I2C_ADDRESS : setup.i2cAddress();
    return type().design(RomFile.of(setup), address);
  }

  private String withoutType(String path) {
    return path.replaceFirst("^" + type().id() + "\\.", "");
  }
}
