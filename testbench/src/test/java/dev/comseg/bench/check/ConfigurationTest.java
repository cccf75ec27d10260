package dev.comseg.bench.check;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Rule.BOTH_CONVERTERS;
import static dev.comseg.bench.Rule.BUS_CONTENTION;
import static dev.comseg.bench.Rule.DISPLAY_OFF;
import static dev.comseg.bench.Rule.ENGINEERING_MODE;
import static dev.comseg.bench.Rule.NO_BUSY_FLAG;
import static dev.comseg.bench.Rule.NO_PANEL_SUPPLY;
import static dev.comseg.bench.Rule.RAM_ACCESS_SPEED;
import static dev.comseg.bench.Rule.UNSPECIFIED_BEHAVIOUR;
import static dev.comseg.bench.Severity.ERROR;
import static dev.comseg.bench.Severity.NOTE;
import static dev.comseg.bench.Severity.WARNING;
import static dev.comseg.bench.check.Verdicts.only;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.chip.Profiles;
import dev.comseg.bench.profile.Trait;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings that are forbidden, or that leave the screen dark. */
class ConfigurationTest {
  static Stream<Arguments> boards() {
    return Stream.of(Chip.values())
        .flatMap(chip -> chip.buses().stream().map(bus -> Arguments.of(chip, bus)));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void cleanFirmwareHasNoFindingAtAll(Chip chip, Bus bus) {
    Bench bench = Bench.of(Setup.of(chip).withBus(bus)).initialised();

    bench.command(0x40).data(1, 2, 3, 4, 5, 6, 7, 8).command(0x80).data(0).text("ok");
    bench.command(0x08, 0x0F, 0x01, 0x02).text("again");
    if (!Profiles.named(chip.id()).datasheet().has(Trait.NO_RESET_PIN)) {
      bench.reset();
    }
    bench.initialised().text("done");

    assertThat(bench.screen().row(1)).isEqualTo("done");
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void onlyOneConverterMayBeOn() {
    assertThat(rs0012().command(0x03, 0x22, 0x00).findings()).isEmpty();
    only(rs0012().command(0x03, 0x23, 0x00).findings(), ERROR, BOTH_CONVERTERS);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theRamIsNotUsedAtAnotherSpeedThanFtd00(int ftd) {
    Bench bench = rs0012().command(0x03, 0x0C, ftd, 0x00);
    assertThat(bench.errors()).isEmpty();

    bench.text("a").read(1);

    assertThat(only(bench.errors(), ERROR, RAM_ACCESS_SPEED).count()).isEqualTo(2);
  }

  @Test
  void theEngineeringModeIs1FInTable2Only() {
    assertThat(rs0012().command(0x1F, 0x03, 0x1E, 0x00).findings()).isEmpty();
    only(rs0012().command(0x03, 0x1F, 0x00).findings(), ERROR, ENGINEERING_MODE);
  }

  @Test
  void ws0010FirmwareOnAnRs0012LacksTheSupplyAndTheRamSpeed() {
    Bench bench = Bench.of(RS0012).pass(Time.ms(500));

    bench.command(0x38, 0x0C, 0x01, 0x02, 0x06).text("Hello");

    assertThat(bench.findings())
        .extracting(Finding::rule)
        .containsOnly(NO_PANEL_SUPPLY, RAM_ACCESS_SPEED);
  }

  @ParameterizedTest
  @CsvSource({"RS0012, 03 20 00, 03 21 00", "WS0010, 13, 17"})
  void aDisplayThatIsOnNeedsAConverterOrAnOutsideSupply(Chip chip, String off, String cure) {
    Bench bench = send(Bench.of(chip).initialised(), off);

    assertThat(only(bench.findings(), ERROR, NO_PANEL_SUPPLY).cure()).contains("Send " + cure);
    assertThat(send(bench, cure).findings()).isEmpty();
    assertThat(send(Bench.of(Setup.of(chip).withV16(12)).initialised(), off).findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"RS0012, 11, oscillator, 15", "RW1067, 34 03, power-down, 02"})
  void aDarkScreenIsExplainedAndItsCureWorks(Chip chip, String off, String why, String cure) {
    Bench bench = send(Bench.of(chip).initialised().text("a"), off);

    Finding note = only(bench.findings(), NOTE, DISPLAY_OFF);
    assertThat(note.message()).contains(why);
    assertThat(note.cure()).contains("Send " + cure);
    assertThat(bench.screen().row(1)).isEmpty();

    assertThat(send(bench, cure).findings()).isEmpty();
    assertThat(bench.screen().row(1)).isEqualTo("a");
  }

  @Test
  void aResetPinLeftLowIsExplained() {
    assertThat(only(rs0012().set(Pin.RESETB, false).findings(), NOTE, DISPLAY_OFF).message())
        .contains("reset pin");
  }

  @Test
  void anRw1067InFourBitModeFightsAnEightBitBus() {
    only(Bench.of(RW1067).initialised().command(0x20).findings(), ERROR, BUS_CONTENTION);
  }

  @Test
  void pollingAnRs0012IsAWarning() {
    Bench bench = rs0012();

    bench.status();

    only(bench.findings(), WARNING, NO_BUSY_FLAG);
  }

  @ParameterizedTest
  @CsvSource({
    "WS0010, 38 0C, before Entry Mode Set, 38 0C 06",
    "RW1067, 30 0C, never chose 2 or 4 lines, 34 08 30 0C"
  })
  void firmwareDoesNotLeanOnAnUnspecifiedResetValue(
      Chip chip, String leaning, String message, String sound) {
    assertUnspecified(send(Bench.of(chip).pass(Time.ms(500)), leaning).text("a"), message);
    assertThat(send(Bench.of(chip).pass(Time.ms(500)), sound).text("a").findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "RS0012, 85 01, no address set, 85 01 02",
    "WS0010, 1F E4, past X = 99, 1F E3",
    "RW1067, 34 0C 30, 0C is no instruction while RE = 1, 34 08 30 00"
  })
  void firmwareDoesNotLeanOnWhatTheDatasheetLeavesOpen(
      Chip chip, String leaning, String message, String sound) {
    assertUnspecified(send(Bench.of(chip).initialised(), leaning).data('a'), message);
    assertThat(send(Bench.of(chip).initialised(), sound).data('a').findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"A8, address 28, A7", "34 09 30 D4, address 54, 34 09 30 D3"})
  void anRw1067DropsWhatIsWrittenBetweenItsLines(String between, String address, String onALine) {
    assertUnspecified(
        send(Bench.of(RW1067).initialised(), between).data(' '), address + ", which is on no line");
    assertThat(send(Bench.of(RW1067).initialised(), onALine).data(' ').findings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void aCgramPatternIsWrittenInFullWhileItIsShown(Chip chip) {
    Bench bench = Bench.of(chip).initialised().data(1).command(0x48).data(1, 2, 3, 4, 5, 6, 7);

    assertUnspecified(bench, "not written in full");
    assertThat(bench.data(8).findings()).isEmpty();
    assertThat(bench.command(0x80).data(2).command(0x01).findings()).isEmpty();
  }

  @Test
  void cgramIsWrittenBeforeItIsRead() {
    Bench bench = Bench.of(WS0010).initialised().command(0x40).data(1).command(0x40);
    bench.read(1);
    assertThat(bench.findings()).isEmpty();

    bench.read(1);

    assertUnspecified(bench, "read before it was written");
  }

  private static void assertUnspecified(Bench bench, String message) {
    assertThat(only(bench.findings(), WARNING, UNSPECIFIED_BEHAVIOUR).message()).contains(message);
  }

  private static Bench rs0012() {
    return Bench.of(RS0012).initialised();
  }

  private static Bench send(Bench bench, String codes) {
    return bench.command(Stream.of(codes.split(" ")).mapToInt(HexFormat::fromHexDigits).toArray());
  }
}
