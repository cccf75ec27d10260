package dev.comseg.bench.drive.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.traffic.Injection;
import dev.comseg.bench.traffic.RandomTraffic;
import dev.comseg.waves.read.Capture;
import dev.comseg.waves.read.Capture.Channel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringFinderTest {
  private static final List<Bus> ANY_BUS = List.of(Bus.values());
  private static final int FIRST_UNRELATED = 24;

  /** Samples whose bits are {@link Lines}, and the line that each channel shows. */
  private record Probes(List<long[]> samples, List<Integer> lines) implements WiringFinder.Source {
    @Override
    public void play(int[] channels, Capture.Sink sink) {
      for (long[] sample : samples) {
        long high = 0;
        for (int i = 0; i < channels.length; i++) {
          high |= (sample[1] >> lines.get(channels[i]) & 1) << i;
        }
        sink.levels(sample[0], high, 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HD44780, M6800_4, ''",
    "HD44780, M6800_8, ''",
    "WS0010, I8080_4, ''",
    "RS0012, I8080_8, ''",
    "WS0010, SPI, ''",
    "RW1067, SPI4, ''",
    "RW1067, SPI3, ''",
    "RS0012, I2C, ''",
    "RS0012, PCF8574, ''",
    "HD44780, PCF8574, 'RS=3,RW=0,E=7,DB4=5,DB5=1,DB6=6,DB7=2'",
    "ST7066U, MCP23008, ''",
    "HD44780, MCP23008, 'RS=7,E=5,DB4=4,DB5=3,DB6=2,DB7=1'",
    "HD44780, HC595, ''",
    "WS0010, HC595, 'RS=0,E=3,DB4=4,DB5=5,DB6=6,DB7=7'"
  })
  void everyBusIsFoundAmongShuffledAndUnrelatedChannels(Chip chip, Bus bus, String layout) {
    Random random = new Random((chip + layout + bus).hashCode());
    Setup setup = Setup.of(chip).withBus(bus);
    setup = layout.isEmpty() ? setup : setup.withAdapterPins(layout);
    // A backpack at the address of the chip's own I2C is told by its traffic.
    setup = chip == Chip.RS0012 && Adapters.isI2c(bus) ? setup.withI2cAddress(0x3C) : setup;
    int used = Adapters.atHost(bus) & ~(Lines.RW | Lines.RDB | Lines.SDO);
    List<Pin> pins = Lines.pinsIn(used | (Lines.isSerial(bus) ? Lines.CSB : 0));
    List<Integer> lines = new ArrayList<>(pins.stream().map(Lines::indexOf).toList());
    IntStream.range(0, 3).forEach(i -> lines.add(FIRST_UNRELATED + i));
    Collections.shuffle(lines, random);

    Wiring wiring =
        find(probes(lines.size()), chip.buses(), new Probes(hosted(setup, random), lines));

    Map<String, Integer> expected = new LinkedHashMap<>();
    pins.forEach(pin -> expected.put(pin.name(), lines.indexOf(Lines.indexOf(pin))));
    assertThat(wiring.bus()).isEqualTo(bus);
    assertThat(wiring.channels()).isEqualTo(expected);
    assertThat(wiring.address().orElse(setup.i2cAddress())).isEqualTo(setup.i2cAddress());
    if (Adapters.of(bus).isPresent()) {
      assertThat(wiring.adapterPins().orElseThrow().outputs())
          .isEqualTo(Plan.of(setup).adapterPins().outputs());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "tb.lcd_rs tb.lcd_e tb.lcd_d[7:4], lcd_rs lcd_e lcd_d[4]",
    "tb.o_rs tb.o_en tb.o_data[3:0], o_rs o_en o_data[0]",
    "tb.oLCD_RS tb.oLCD_EN tb.oLCD_D[11:8], oLCD_RS oLCD_EN oLCD_D[8]",
    "tb.RS_pin tb.enable_pin tb.data_out[8:1], RS_pin enable_pin data_out[5]",
    "tb.LCD1602_RS tb.LCD1602_E tb.LCD1602_DAT[7:0], LCD1602_RS LCD1602_E LCD1602_DAT[4]",
  })
  void theUsualNamesOfDesignsNeedNoActivity(String ports, String labels) {
    WiringFinder.Source unread =
        (channels, sink) -> {
          throw new AssertionError("the names should have settled it");
        };

    Map<String, String> found = find(named(ports + " tb.clk"), ANY_BUS, unread).labels();

    assertThat(found.get("RS") + " " + found.get("E") + " " + found.get("DB4")).isEqualTo(labels);
  }

  @Test
  void aDesignsOwnSignalsAreNotTakenForTheDisplays() {
    String ports = "tb.en tb.cs tb.rst_n tb.lcd_rs tb.lcd_e tb.lcd_db[7:4] tb.dut.lcd_e tb.dut.rw";

    Wiring wiring = find(named(ports), ANY_BUS, (channels, sink) -> {});

    assertThat(wiring.labels()).containsOnlyKeys("RS", "E", "DB4", "DB5", "DB6", "DB7");
    assertThat(wiring.labels()).containsEntry("E", "tb.lcd_e");
  }

  @Test
  void aPartialMapIsCompletedAndWinsEvenWhereItIsWrong() {
    Probes source = fourWires(RandomTraffic.typical(new Random(1), true).levels());

    assertThat(find(probes(6), ANY_BUS, source, "E=D1").labels().values())
        .containsExactly("D0", "D1", "D2", "D3", "D4", "D5");
    assertThat(find(probes(6), ANY_BUS, source, "DB4=D3").labels().values())
        .containsExactly("D0", "D1", "D3", "D2", "D4", "D5");
  }

  /** Letters have DB6 high, so it could pass for an RS that never falls again. */
  @Test
  void anRsThatRisesOnlyOnceIsFound() {
    RandomTraffic traffic = new RandomTraffic(false).command(0x38, 0x0C, 0x01, 0x06, 0x80);
    List<Integer> lines = List.of(8, 10, 0, 1, 2, 3, 4, 5, 6, 7);

    Wiring wiring =
        find(probes(10), ANY_BUS, new Probes(timed(traffic.text("Door Open").levels()), lines));

    assertThat(wiring.labels()).containsEntry("RS", "D0").containsEntry("DB6", "D8");
  }

  @Test
  void aDataLineIsNotTakenForTheStrobeOfTrafficThatHasNoText() {
    Random random = new Random(5);
    List<Integer> lines = List.of(8, 10, 0, 1, 2, 3, 4, 5, 6, 7);
    for (int run = 0; run < 60; run++) {
      RandomTraffic traffic = new RandomTraffic(false).command(0x38, 0x0C, 0x01, 0x06, 0x40);
      random.ints(64, 0, 32).forEach(row -> traffic.text(Character.toString(row)));
      traffic.command(0x80);
      random.ints(32, 0, 4).forEach(cell -> traffic.text("\0\1 \377".substring(cell, cell + 1)));

      try {
        Wiring wiring = find(probes(10), ANY_BUS, new Probes(timed(traffic.levels()), lines));
        assertThat(wiring.labels()).as("run %d", run).containsEntry("E", "D1");
      } catch (UndecidedWiring refused) {
        assertThat(refused).hasMessageContaining("--map");
      }
    }
  }

  @Test
  void twoWiringsThatFitEquallyAreBothShown() {
    // Only the text tells DB4 from DB5, and these signs would be as likely the other way round.
    RandomTraffic traffic = new RandomTraffic(false).command(0x38, 0x0C, 0x01, 0x06, 0x80);
    traffic.text("\u00A5\u00B1").command(0xC0).text("P0`");
    List<Integer> lines = IntStream.of(8, 10, 0, 1, 2, 3, 4, 5, 6, 7).boxed().toList();

    assertThatThrownBy(() -> find(probes(10), ANY_BUS, new Probes(timed(traffic.levels()), lines)))
        .isInstanceOfSatisfying(UndecidedWiring.class, e -> assertThat(e.isTie()).isTrue())
        .hasMessageContaining("--map RS=D0,E=D1,DB0=D2,DB1=D3,DB2=D4,DB3=D5,DB4=D6,DB5=D7")
        .hasMessageContaining("--map RS=D0,E=D1,DB0=D2,DB1=D3,DB2=D4,DB3=D5,DB4=D7,DB5=D6");
  }

  @ParameterizedTest
  @CsvSource({"2, 400", "6, 60", "8, 3000", "16, 100", "16, 3000"})
  void noiseAndCountersGetNoWiring(int count, int length) {
    Random random = new Random(length);
    List<Integer> lines = IntStream.range(0, count).boxed().toList();
    for (IntStream levels : List.of(random.ints(length), IntStream.range(0, length))) {
      Probes source = new Probes(timed(levels.boxed().toList()), lines);

      assertThatThrownBy(() -> find(probes(count), ANY_BUS, source))
          .isInstanceOfSatisfying(UndecidedWiring.class, e -> assertThat(e.isTie()).isFalse())
          .hasMessageContaining("--map RS=NAME");
    }
  }

  @Test
  void onlyTheStartOfAnEndlessSourceIsRead() {
    List<long[]> samples = timed(RandomTraffic.typical(new Random(2), true).levels());
    int[] rounds = {0};

    Wiring wiring =
        find(
            probes(6),
            ANY_BUS,
            (channels, sink) -> {
              for (; rounds[0] < 1000; rounds[0]++) {
                long start = rounds[0] * 1_000_000L;
                new Probes(samples, List.of(8, 10, 4, 5, 6, 7))
                    .play(channels, (ps, high, unknown) -> sink.levels(start + ps, high, unknown));
              }
            });

    assertThat(wiring.labels()).containsEntry("E", "D1");
    assertThat(rounds[0] * samples.size()).isLessThan(20_000);
  }

  @Test
  void aSecondStrobeIsFoundAndPointedOutOnAPanelOfOneController() {
    Random random = new Random(3);
    List<Integer> levels = new ArrayList<>(RandomTraffic.typical(random, true).levels());
    List<Integer> second = RandomTraffic.typical(random, true).levels();
    for (int lower : second.subList(1, second.size())) {
      levels.add((lower & ~Lines.E) | (lower & Lines.E) << 1);
    }

    Wiring wiring =
        find(probes(7), ANY_BUS, new Probes(timed(levels), List.of(11, 8, 10, 4, 5, 6, 7)));

    assertThat(wiring.labels()).containsEntry("E1", "D2").containsEntry("E2", "D0");
    assertThat(String.join(" ", wiring.on(Setup.of(Chip.HD44780)).remarks()))
        .contains("\"D0\" is a second E", "ignored");
  }

  @Test
  void aDesignsClockAndCounterDoNotCrowdOutTheBus() {
    List<long[]> samples = new ArrayList<>();
    for (int tick = 0; tick < 1_200_000; tick++) {
      samples.add(new long[] {tick, (tick & 0x3F) << 16});
    }
    for (long[] sample : timed(RandomTraffic.typical(new Random(4), true).levels())) {
      samples.add(new long[] {2_000_000 + sample[0], sample[1]});
    }
    List<Integer> lines = List.of(16, 17, 18, 19, 20, 21, 8, 10, 4, 5, 6, 7);

    assertThat(find(probes(12), ANY_BUS, new Probes(samples, lines)).labels().values())
        .containsExactly("D6", "D7", "D8", "D9", "D10", "D11");
  }

  @ParameterizedTest
  @CsvSource({"4, true", "5, false", "7, false", "8, false"})
  void fourNamelessWiresAreFoundThoughALineIsStuck(int pin, boolean high) {
    List<Integer> levels = RandomTraffic.typical(new Random(pin), true).levels();
    levels.replaceAll(Injection.stuck(pin, high).apply()::applyAsInt);

    Wiring wiring = find(probes(6), ANY_BUS, new Probes(timed(levels), List.of(6, 10, 4, 8, 7, 5)));

    assertThat(wiring.labels().values()).containsExactly("D3", "D1", "D2", "D5", "D0", "D4");
  }

  @Test
  void aChipWithNoSelectOrResetLeavesChannelsOfThoseNamesAlone() {
    Request request = Request.of(new Settings().add("chip", "hd44780", ""), List.of(), "");
    List<Channel> channels = named("tb.rs tb.en tb.cs tb.rst_n tb.db[7:4]");

    Wiring wiring = WiringFinder.find("", channels, request, (probed, sink) -> {});

    assertThat(wiring.labels()).containsOnlyKeys("RS", "E", "DB4", "DB5", "DB6", "DB7");
  }

  private static Wiring find(
      List<Channel> channels, List<Bus> buses, WiringFinder.Source source, String... map) {
    return WiringFinder.find("probes", channels, Request.among(buses, List.of(map)), source);
  }

  private static List<Channel> probes(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Channel("", "D" + i, -1)).toList();
  }

  private static List<Channel> named(String paths) {
    List<Channel> channels = new ArrayList<>();
    for (String path : paths.split(" ", -1)) {
      int dot = path.lastIndexOf('.');
      String[] parts = path.substring(dot + 1).split("[\\[:\\]]", -1);
      int highest = parts.length == 1 ? -1 : Integer.parseInt(parts[1]);
      for (int bit = parts.length == 1 ? -1 : Integer.parseInt(parts[2]); bit <= highest; bit++) {
        channels.add(new Channel(path.substring(0, dot), parts[0], bit));
      }
    }
    return channels;
  }

  private static Probes fourWires(List<Integer> levels) {
    return new Probes(timed(levels), List.of(8, 10, 4, 5, 6, 7));
  }

  /** Each strobe has three samples, and a pause before them. */
  private static List<long[]> timed(List<Integer> levels) {
    return IntStream.range(0, levels.size())
        .mapToObj(i -> new long[] {i + 20L * ((i + 2) / 3), levels.get(i)})
        .toList();
  }

  /**
   * Records the bench's host, beside a line that is busy, one that is slow and one that is high.
   */
  private static List<long[]> hosted(Setup setup, Random random) {
    Rig rig = new Rig(setup);
    List<long[]> samples = new ArrayList<>();
    Connector.Watcher recorder =
        new Connector.Watcher() {
          @Override
          public void after(int levels, int changed) {
            long unrelated = random.nextInt(2) | (samples.size() / 70 % 2) << 1 | 4;
            long now = rig.board().timeline().now();
            samples.add(
                new long[] {now, rig.board().pads().levels() | unrelated << FIRST_UNRELATED});
          }
        };
    recorder.after(0, 0);
    rig.board().connector().watch(recorder);
    Host host = new Host(rig);
    host.initialise();
    host.text(RandomTraffic.row(random));
    host.command(0xC0);
    host.text(RandomTraffic.row(random));
    return samples;
  }
}
