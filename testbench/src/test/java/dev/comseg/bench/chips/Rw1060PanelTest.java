package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Bus.SPI4;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.chips.Rw1067Boards.ALPHABET;
import static dev.comseg.bench.chips.Rw1067Boards.lcd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.Probe;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The datasheet's application circuits, with their extension drivers. */
class Rw1060PanelTest {
  @ParameterizedTest
  @CsvSource({
    "16x4, SPI4, 0",
    "24x2, M6800_4, 1",
    "32x2, SPI3, 2",
    "40x2, SPI4, 3",
    "40x2, M6800_4, 3",
    "20x4, M6800_4, 1",
    "20x4, SPI3, 1"
  })
  void everyCellOfAPanelShowsItsAddress(String size, Bus bus, int drivers) {
    Rig rig = new Rig(Setup.of(RW1067).withBus(bus).withPanel(size));
    Host host = new Host(rig);
    Panel panel = Panel.of(size);
    List<String> rows =
        IntStream.range(0, panel.rows())
            .mapToObj(row -> ALPHABET.repeat(2).substring(row, row + panel.columns()))
            .toList();

    host.initialise();
    for (int row = 0; row < rows.size(); row++) {
      host.command(0x80 + 0x80 / rows.size() * row);
      host.text(rows.get(row));
    }

    assertThat(rig.scan().text()).isEqualTo(rows);
    assertThat(rig.board().chipset().chains().get(0)).hasSize(1 + drivers);
    assertThat(rig.checks().findings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"M6800_4", "SPI4", "SPI3"})
  void a40x4IsTwoHalvesSideBySide(Bus bus) {
    Bench bench = lcd(bus, "40x4");

    bench.select(true, false).text(ALPHABET.substring(0, 20).repeat(4));
    bench.select(false, true).text(ALPHABET.substring(20).repeat(4));

    assertThat(bench.screen().text()).containsExactly(ALPHABET, ALPHABET, ALPHABET, ALPHABET);
    assertThat(bench.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"24x2", "32x2", "40x2", "20x4", "40x4"})
  void extensionDriversAreRefusedOnAnEightBitBus(String panel) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd(M6800_8, panel))
        .withMessageContainingAll(panel, "RW1060", "DB0..DB3", "6800-4");
  }

  @Test
  void theIconsEndAtSeg80() {
    Bench bench = lcd(SPI4, "40x2").command(0x34, 0x40);

    IntStream.range(0, 16).forEach(word -> bench.data(0x1F));

    assertThat(bench.screen().icons()).isEqualTo("#".repeat(80) + ".".repeat(120));
  }

  @ParameterizedTest
  @EnumSource(names = {"M6800_4", "SPI4"})
  void cl1Cl2DAndMLeaveOnDb0ToDb3(Bus bus) {
    Bench bench = lcd(bus, "40x2").text(ALPHABET);
    List<Probe> lines =
        Stream.of("cl1", "cl2", "d", "m").map(name -> bench.probe("master." + name)).toList();
    Probe out = bench.probe("master.db_out");
    Probe enabled = bench.probe("master.db_oe");
    Set<Long> seen = new HashSet<>();

    for (int sample = 0; sample < 10_000; sample++) {
      bench.pass(Time.us(2.6));
      long expected = 0;
      for (int bit = 0; bit < lines.size(); bit++) {
        expected |= lines.get(bit).get() << bit;
      }
      assertThat(out.get() & enabled.get()).isEqualTo(expected);
      seen.add(expected);
    }

    assertThat(seen).contains(0b0001L, 0b0010L, 0b0100L, 0b1000L);
  }

  @Test
  void anEightBitBusKeepsDb0ToDb3() {
    assertThat(lcd().probe("master.db_oe").get()).isZero();
  }
}
