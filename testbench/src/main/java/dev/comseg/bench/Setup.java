package dev.comseg.bench;

import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.profile.Technology;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.spec.BoardParameter;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.font.FontTable;
import dev.comseg.sim.Engine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What is on the board. It is immutable: each {@code with} method returns a changed copy, and
 * throws {@link IllegalArgumentException} for a value out of range.
 *
 * <pre>{@code
 * Bench bench = Bench.of(Setup.of(Chip.WS0010).withBus(Bus.SPI).withPanel("20x4"));
 * }</pre>
 */
public final class Setup implements Cloneable {
  private static final int CHIP_ADDRESS = 0x3C;

  private final Chip chip;
  private Bus bus = Bus.M6800_8;
  private Panel panel = Panel.of("16x2");
  private long fosc;
  private double vdd = 5;
  private double v16;
  private boolean analog;
  private boolean externalClock;
  private boolean shl = true;
  private int i2cAddress;
  private @Nullable String adapterPins;
  private Engine engine = Engine.COMPILED;
  private boolean everyCycle;
  private @Nullable String rom;
  private @Nullable Path cgrom;
  private Set<String> cuts = Set.of();
  private Map<String, Double> parameters = Map.of();

  private Setup(Chip chip) {
    this.chip = chip;
    fosc = chip.nominalHertz();
    rom = chip.datasheet().has(Trait.MASK_ROM) ? FontTable.A00.id() : null;
  }

  /** Returns a 16x2 module on an 8-bit 6800 bus, at 5 V and the nominal oscillator. */
  public static Setup of(Chip chip) {
    return new Setup(chip);
  }

  /** Wires another bus. */
  public Setup withBus(Bus bus) {
    require(
        chip.buses().contains(bus),
        "the " + chip + " has no " + bus.id() + " bus; use one of " + busNames());
    return changed(copy -> copy.bus = bus);
  }

  /** Fits another panel, such as "20x4", with the slaves or extension drivers that it needs. */
  public Setup withPanel(String size) {
    return changed(copy -> copy.panel = Panel.of(size));
  }

  /** Sets the oscillator, in hertz; on the RS0012, its frequency at RTN = 8. */
  public Setup withFosc(long hertz) {
    require(
        hertz >= 1_000 && hertz <= 10_000_000,
        "an oscillator of "
            + Units.hertz((double) hertz)
            + " is out of range; give 1 kHz to 10 MHz");
    return changed(copy -> copy.fosc = hertz);
  }

  /** Sets the logic supply, which chooses an LCD controller's AC table. */
  public Setup withVdd(double volts) {
    double lowest = chip.datasheet().lowestVdd();
    require(
        volts >= lowest && volts <= 5.5,
        "the " + chip + " is not specified at VDD = " + volts + " V; give " + lowest + " to 5.5 V");
    return changed(copy -> copy.vdd = volts);
  }

  /** Supplies an OLED panel from outside, so that it lights with no converter on; 0 is none. */
  public Setup withV16(double volts) {
    require(
        chip.datasheet().technology() == Technology.OLED,
        "the " + chip + " has no V16 pin; leave the panel supply out");
    require(volts >= 0 && volts <= 19, "V16 = " + volts + " V is out of range; give 0 to 19 V");
    return changed(copy -> copy.v16 = volts);
  }

  /** Solves the converters' circuits, so that the panel lights only as its supply allows. */
  public Setup withAnalog() {
    return changed(copy -> copy.analog = true);
  }

  /** Ties the RS0012's CLS low and feeds its OSC pin, so that RTN and OSC Off do nothing. */
  public Setup withExternalClock() {
    require(
        chip.datasheet().has(Trait.CLS_PIN),
        "only the RS0012 has a CLS pin; just set the oscillator's frequency");
    return changed(copy -> copy.externalClock = true);
  }

  /** Straps the WS0010's SHL pin; low mirrors each chip's SEG outputs. */
  public Setup withShl(boolean high) {
    require(
        chip.datasheet().has(Trait.SHL_PIN),
        "only the WS0010 has an SHL pin; the others take an instruction");
    return changed(copy -> copy.shl = high);
  }

  /** Sets the 7-bit address of the chip, or of the backpack. */
  public Setup withI2cAddress(int address) {
    boolean eightBitForm = address > 0x77 && address >> 1 <= 0x77;
    require(
        address >= 0x08 && address <= 0x77,
        "an I2C address has 7 bits; "
            + (eightBitForm
                ? Units.hex(address)
                    + " is the 8-bit form of "
                    + Units.hex(address >> 1)
                    + ", so give that"
                : "give 08 to 77"));
    return changed(copy -> copy.i2cAddress = address);
  }

  /** Lays an adapter out otherwise, as in "RS=6,RW=5,E=4,DB4=0,DB5=1,DB6=2,DB7=3". */
  public Setup withAdapterPins(String outputs) {
    String tidy = AdapterPins.parse(outputs).toString();
    return changed(copy -> copy.adapterPins = tidy);
  }

  /** Chooses how the netlist is run. */
  public Setup withEngine(Engine engine) {
    return changed(copy -> copy.engine = engine);
  }

  /** Has every cycle simulated, even of frames that only repeat. No result changes. */
  public Setup withEveryCycle() {
    return changed(copy -> copy.everyCycle = true);
  }

  /** Chooses the character ROM of an HD44780 or ST7066U: "a00", the default, or "a02". */
  public Setup withRom(String name) {
    String id = Names.find("ROM", name, FontTable.MASKS, FontTable::id).id();
    require(
        rom != null,
        "the " + chip + " has no ROM to choose; firmware selects one of its four font tables");
    return changed(copy -> copy.rom = id);
  }

  /** Replaces the character ROM with a dump. */
  public Setup withCgrom(Path dump) {
    return changed(copy -> copy.cgrom = dump);
  }

  /**
   * Cuts a cascade wire, which then rests at 0: "d", "sync" or "disp"; on the WS0010 "d" or "lat".
   */
  public Setup withCut(String wire) {
    List<String> wires = chip.datasheet().cascadeWires();
    require(
        wires.contains(wire),
        "only the cascade's wires can be cut, and the "
            + chip
            + " has "
            + (wires.isEmpty() ? "none" : String.join(", ", wires)));
    Set<String> more = new HashSet<>(cuts);
    more.add(wire);
    return changed(copy -> copy.cuts = Set.copyOf(more));
  }

  /** Sets one of the values that {@code comseg list parameters} shows, in SI units. */
  public Setup withParameter(String name, double value) {
    Map<String, Double> more = new HashMap<>(parameters);
    more.put(BoardParameter.named(name).accepting(value).id(), value);
    return changed(copy -> copy.parameters = Map.copyOf(more));
  }

  /** Returns the controller. */
  public Chip chip() {
    return chip;
  }

  /** Returns the bus. */
  public Bus bus() {
    return bus;
  }

  /** Returns the panel. */
  public Panel panel() {
    return panel;
  }

  /** Returns the oscillator's frequency in hertz. */
  public long fosc() {
    return fosc;
  }

  /** Returns the logic supply in volts. */
  public double vdd() {
    return vdd;
  }

  /** Returns the outside panel supply in volts, or 0. */
  public double v16() {
    return v16;
  }

  /** Whether the converters' circuits are solved. */
  public boolean analog() {
    return analog;
  }

  /** Whether the RS0012's clock comes from outside. */
  public boolean externalClock() {
    return externalClock;
  }

  /** Returns the level of the WS0010's SHL pin. */
  public boolean shl() {
    return shl;
  }

  /**
   * Returns the I2C address: unless set, 3C for the chip, 27 for a PCF8574 and 20 for an MCP23008.
   */
  public int i2cAddress() {
    return i2cAddress != 0
        ? i2cAddress
        : Adapters.of(bus)
            .flatMap(adapter -> adapter.addresses().stream().findFirst())
            .orElse(CHIP_ADDRESS);
  }

  /** Returns the adapter's layout, if one was set. */
  public Optional<String> adapterPins() {
    return Optional.ofNullable(adapterPins);
  }

  /** Returns the engine. */
  public Engine engine() {
    return engine;
  }

  /** Whether fast-forward is forbidden. */
  public boolean everyCycle() {
    return everyCycle;
  }

  /** Returns the name of the character ROM, if the chip is made with several. */
  public Optional<String> rom() {
    return Optional.ofNullable(rom);
  }

  /** Returns the user's character ROM, if there is one. */
  public Optional<Path> cgrom() {
    return Optional.ofNullable(cgrom);
  }

  /** Returns the cascade wires that are cut. */
  public Set<String> cuts() {
    return cuts;
  }

  /** Returns a board parameter, as set or by default. */
  public double parameter(String name) {
    BoardParameter parameter = BoardParameter.named(name);
    return parameters.getOrDefault(parameter.id(), parameter.byDefault());
  }

  /** Whether the other describes the same board. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setup setup && settings().equals(setup.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  /** Names the chip, the panel, the bus and whatever else differs from {@link #of}. */
  @Override
  public String toString() {
    List<String> changes = settings();
    changes.removeAll(of(chip).withBus(bus).withPanel(panel.toString()).settings());
    changes.addAll(0, List.of(chip.toString(), panel + " panel", bus.id() + " bus"));
    return String.join(", ", changes);
  }

  /** Returns every value, much as a script would set it. */
  private List<String> settings() {
    List<String> all =
        new ArrayList<>(
            List.of(
                "chip " + chip,
                "bus " + bus,
                "panel " + panel,
                "fosc " + fosc + " Hz",
                "vdd " + vdd + " V",
                "v16 " + v16 + " V",
                "analog " + analog,
                "external-clock " + externalClock,
                "shl " + (shl ? 1 : 0),
                "i2c-address " + Units.hex(i2cAddress()),
                "adapter-pins " + adapterPins,
                "engine " + engine,
                "every-cycle " + everyCycle,
                "rom " + rom,
                "cgrom " + cgrom,
                "cut " + new TreeSet<>(cuts)));
    for (BoardParameter parameter : BoardParameter.values()) {
      all.add(parameter.id() + " " + parameter(parameter.id()));
    }
    return all;
  }

  private String busNames() {
    return String.join(", ", chip.buses().stream().map(Bus::id).toList());
  }

  private Setup changed(Consumer<Setup> change) {
    try {
      Setup copy = (Setup) super.clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
