package dev.comseg.bench.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whenever a setting of the scan changes, and however often, the screen is soon right. */
class ScanSettingsTest {
  /**
   * Instructions, in hexadecimal. Each string of {@code changes} is sent as a whole, and {@code
   * restore} undoes them all.
   */
  private record Case(Chip chip, Bus bus, String panel, String restore, List<String> changes) {
    @Override
    public String toString() {
      return chip.toString();
    }
  }

  private static Stream<Case> cases() {
    List<String> common = List.of("08", "0F", "0E", "18", "1C", "85", "C3", "30", "34", "38");
    List<String> oled = concat(common, "39", "3A", "3B", "1F", "17");
    String table2 = "03 %s 00";
    List<String> rs0012 =
        concat(
            oled,
            "12",
            "1A",
            "1E",
            table2.formatted("80"),
            table2.formatted("FF"),
            table2.formatted("35"),
            table2.formatted("43"),
            table2.formatted("48"));
    List<String> rw1067 =
        List.of(
            "08",
            "0F",
            "0E",
            "18",
            "1C",
            "85",
            "40",
            "31",
            "36 30",
            "34 08 30",
            "34 09 30",
            "34 0B 30",
            "34 07 30",
            "34 03 30",
            "32 34 15 32 18");
    return Stream.of(
        new Case(Chip.WS0010, Bus.M6800_8, "40x2", "17 38 0C 02", oled),
        new Case(Chip.RS0012, Bus.M6800_8, "40x2", "17 38 0C 02 16 03 9B 30 40 00", rs0012),
        new Case(Chip.RW1067, Bus.SPI4, "20x4", "34 02 06 09 30 0C 02", rw1067),
        new Case(Chip.RW1067, Bus.SPI4, "40x2", "34 02 06 08 30 0C 02", rw1067),
        new Case(Chip.HD44780, Bus.M6800_8, "40x2", "38 0C 02", common),
        new Case(Chip.ST7066U, Bus.M6800_8, "40x2", "38 0C 02", common));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theScreenIsRightWithinTwoFrames(Case setting) {
    Bench bench = Bench.of(Setup.of(setting.chip).withBus(setting.bus).withPanel(setting.panel));
    bench.initialised().text("The quick brown fox").command(0xC0).text("jumps over the dog");
    Screen right = bench.screen();
    assertThat(right.row(1)).isEqualTo("The quick brown fox");
    long frame = Math.round(1e12 / right.frameRate());
    Random random = new Random(17);

    for (int round = 0; round < 3 * setting.changes.size(); round++) {
      send(bench.pass(random.nextLong(frame)), setting.changes.get(round % setting.changes.size()));
      send(
          bench.pass(random.nextLong(frame / 8)),
          setting.changes.get(random.nextInt(setting.changes.size())));
      send(bench.pass(random.nextLong(frame)), setting.restore);

      // This scans the first whole frame that begins after the last instruction.
      assertThat(bench.screen().dots()).as("round %d", round).isEqualTo(right.dots());
    }
  }

  @Test
  void aFreshFrameHasAWriteOfAnyMoment() {
    Bench bench = Bench.of(Chip.WS0010).initialised();
    long clock = Time.us(4);
    for (int late = 0; late < 250; late++) {
      // From the start of a frame to about the end of the last line but one, where fetching turns.
      bench.screen();
      bench
          .pass((14 * 200 + 50 + late) * clock)
          .command(0x80)
          .text("T")
          .command(0x0C - 4 * (late % 2));

      assertThat(bench.screen().dots().get(0).startsWith("#####"))
          .as("%d", late)
          .isEqualTo(late % 2 == 0);
    }
  }

  private static void send(Bench bench, String codes) {
    bench.command(
        Stream.of(codes.split(" ")).mapToInt(code -> Integer.parseInt(code, 16)).toArray());
  }

  private static List<String> concat(List<String> first, String... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }
}
