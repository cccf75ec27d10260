package dev.comseg.bench.check;

import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.Chip.ST7066U;
import static dev.comseg.bench.check.Verdicts.assertMinimum;
import static dev.comseg.bench.check.Verdicts.only;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Time;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The waits of the HD44780U and the ST7066U, and what their datasheets leave open. */
class Hd44780ChecksTest {
  /** Each word is an instruction, or w for a write of data, or r for a read. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80 w r             | 80 w 80 r          | after a write
          80 r 02 r          | 80 r 02 80 r       | no address set
          40 w w 40 14 r 80  | 80 14 r            | no address set
          A8 w               | A8 80 w            | address 28
          FF w               | FF 01 w            | takes it for 17
          E7 w w             | A7 w w             | off a line at 67
          C0 10 w            | C0 10 80 w         | goes on at 27
          7F w w 80          | 7F w 80 w          | wraps it in six bits
          0E 40 w            | 0E 40 w 80         | cursor is on
          30 80              | 30 30 30 80        | changed the lines
          00                 | 02                 | 00
          """)
  void relyingOnAnOpenRowIsAWarningAndComingNearItIsNot(String risky, String safe, String words) {
    assertThat(unspecified(run(risky)))
        .singleElement()
        .satisfies(found -> assertThat(found.severity()).isEqualTo(Severity.WARNING))
        .asString()
        .contains(words);
    assertThat(unspecified(run(safe))).isEmpty();
  }

  private static Bench run(String firmware) {
    Bench bench = Bench.of(Setup.of(HD44780).withPanel("40x2")).initialised();
    for (String word : firmware.split(" +", -1)) {
      switch (word) {
        case "w" -> bench.data('A');
        case "r" -> bench.read(1);
        default -> bench.command(Integer.parseInt(word, 16));
      }
    }
    return bench;
  }

  @Test
  void aWriteWithinTaddIsTakenWithANote() {
    Bench bench = Bench.of(HD44780).initialised().pace(Time.us(38)).text("ABC");

    only(bench.findings(), Severity.NOTE, Rule.UNSPECIFIED_BEHAVIOUR);
    assertThat(bench.screen().row(1)).isEqualTo("ABC");
    assertThat(Bench.of(ST7066U).initialised().pace(Time.us(38)).text("ABC").findings()).isEmpty();
  }

  @Test
  void theLastStrobeDecidesWhenBusyEndsBetweenTwoNibbles() {
    Bench bench = Bench.of(Setup.of(HD44780).withBus(Bus.M6800_4)).initialised();

    bench.pace(Time.us(25)).command(0x80).nibble(0xC).nibble(0x1).pace(0).text("A");

    assertThat(only(bench.findings(), Severity.WARNING, Rule.UNSPECIFIED_BEHAVIOUR).message())
        .contains("first nibble");
    assertThat(bench.screen().row(2)).isEqualTo(" A");
  }

  @Test
  void aReadWhileBusySaysWhatItGave() {
    Bench bench = Bench.of(HD44780).initialised().pace(Time.us(2)).command(0x80);

    bench.read(1);

    assertThat(unspecified(bench)).singleElement().asString().contains("as it stands");
    assertThat(bench.errors()).extracting(Finding::rule).containsExactly(Rule.READ_TOO_EARLY);
  }

  @ParameterizedTest
  @CsvSource({"ST7066U, 79, 1", "ST7066U, 81, 0", "HD44780, 2, 0"})
  void sitronixWants80MicrosecondsBeforeAPoll(Chip chip, int microseconds, int warnings) {
    Bench bench = Bench.of(chip).initialised().pace(Time.us(microseconds)).command(0x01);

    assertThat(bench.status()).isEqualTo(0x80);
    assertThat(unspecified(bench)).hasSize(warnings);
  }

  @Test
  void andAPulseForEachPoll() {
    Bench bench = Bench.of(ST7066U).initialised().pace(Time.us(100)).command(0x01);

    bench.releaseData().set(Pin.RW, true).set(Pin.E, true).pass(Time.ms(2)).set(Pin.E, false);

    assertThat(unspecified(bench)).singleElement().asString().contains("E stayed high");
  }

  @ParameterizedTest
  @CsvSource({"4100, 100, 0", "4099, 100, 1", "4100, 99, 1"})
  void theOpeningsPausesAreOnlyAdvice(int first, int second, int warnings) {
    Bench bench = Bench.of(HD44780).pass(Time.ms(15));

    bench.pace(Time.us(first)).command(0x30).pace(Time.us(second)).command(0x30, 0x30, 0x38, 0x0C);

    assertThat(bench.findings())
        .hasSize(warnings)
        .allMatch(one -> one.rule() == Rule.POWER_ON_WAIT && one.severity() == Severity.WARNING);
  }

  @ParameterizedTest
  @CsvSource({
    "HD44780, 0x01, 1520000",
    "HD44780, 0x02, 1520000",
    "HD44780, 0x80, 37040",
    "ST7066U, 0x01, 1520000",
    "ST7066U, 0x80, 37040"
  })
  void anExecutionTimeIsKeptAtItsValue(Chip chip, int code, int nanoseconds) {
    assertMinimum(
        Rule.WRITE_WHILE_BUSY,
        Time.ns(nanoseconds),
        time -> Bench.of(chip).initialised().pace(time).command(code, 0x80).findings());
  }

  @ParameterizedTest
  @CsvSource({"HD44780, 10, 270", "ST7066U, 40, 150"})
  void soIsTheInternalReset(Chip chip, int milliseconds, int nanosecondsToLatch) {
    assertMinimum(
        Rule.POWER_ON_WAIT,
        Time.ms(milliseconds),
        time -> Bench.of(chip).pass(time - Time.ns(nanosecondsToLatch)).command(0x38).errors());
  }

  @ParameterizedTest
  @CsvSource({
    "HD44780, 125000, 124900",
    "HD44780, 350000, 350100",
    "ST7066U, 125000, 124900",
    "ST7066U, 410000, 410100"
  })
  void andTheRangeOfTheClock(Chip chip, long within, long past) {
    assertThat(Bench.of(Setup.of(chip).withFosc(within)).initialised().findings()).isEmpty();
    only(
        Bench.of(Setup.of(chip).withFosc(past)).initialised().findings(),
        Severity.ERROR,
        Rule.CLOCK_FREQUENCY);
  }

  private static List<Finding> unspecified(Bench bench) {
    return bench.findings().stream()
        .filter(found -> found.rule() == Rule.UNSPECIFIED_BEHAVIOUR)
        .toList();
  }
}
