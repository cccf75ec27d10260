package dev.comseg.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.font.CharacterRom;
import dev.comseg.netlist.Crossings;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChipDesignTest {
  @ParameterizedTest
  @CsvSource({
    "RS0012, 100",
    "WS0010, 100",
    "RW1067, 80",
    "RW1060, 40",
    "HD44780, 40",
    "ST7066U, 40",
    "HD44100, 40"
  })
  void eachChipHasItsSegmentsAndMoreThanOneClock(ChipDesign chip, int segments) {
    Netlist netlist = Internals.netlistOf(chip.design(CharacterRom.builtIn()));

    assertThat(netlist.nets())
        .filteredOn(net -> net.path().equals(chip.id() + ".seg"))
        .extracting(Net::width)
        .containsExactly(segments);
    assertThat(Crossings.of(netlist)).isNotEmpty();
  }
}
