package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a capture lacks is named, and never taken for what the firmware did. */
class IncompleteCaptureTest {
  private static final String PINS = "RS,E,RW,DB0,DB1,DB2,DB3,DB4,DB5,DB6,DB7";

  @TempDir Path folder;

  /** Returns three rows for each byte of a start-up and "Hello there", 10 ms apart. */
  private static List<String[]> rows() {
    List<String[]> rows = new ArrayList<>();
    String bytes = "\070\070\070\014\001\006Hello there";
    for (int i = 0; i < bytes.length(); i++) {
      for (int step = 0; step < 3; step++) {
        StringBuilder row = new StringBuilder();
        row.append(10_000 * i + 3 * step).append(i < 6 ? ",0," : ",1,").append(step % 2 + ",0");
        for (int bit = 0; bit < Byte.SIZE; bit++) {
          row.append(',').append(bytes.charAt(i) >> bit & 1);
        }
        rows.add(row.toString().split(",", -1));
      }
    }
    return rows;
  }

  private Run replay(String pins, List<String[]> rows) throws IOException {
    List<String> lines = new ArrayList<>(List.of("Time [us]," + pins));
    rows.forEach(row -> lines.add(String.join(",", row)));
    return Run.of("replay", Files.write(folder.resolve("a.csv"), lines), "--chip=ws0010", "--json");
  }

  private static List<String[]> without(String pin) {
    List<String[]> rows = rows();
    rows.forEach(row -> row[1 + List.of(PINS.split(",")).indexOf(pin)] = "");
    return rows;
  }

  @Test
  void aGapIsTheCauseOfTheTextThatItLacks() throws IOException {
    List<String[]> rows = rows();
    // The "llo" of "Hello there" is bytes 8 to 10.
    rows.subList(3 * 8, 3 * 11).forEach(row -> Arrays.fill(row, 1, row.length, "X"));

    Run run = replay(PINS, rows);

    assertThat(run.rows()).containsExactly("He there", "");
    assertThat(run.values("cause")).containsExactly("capture-gap");
    assertThat(run.values("findings.message"))
        .anyMatch(text -> text.contains("30 ms from 80.000 ms"));
    assertThat(run.rules("error")).isEmpty();
  }

  @Test
  void noDataBeforeAndAfterTheTrafficIsNoGap() throws IOException {
    List<String[]> rows = rows();
    rows.add(0, ("-50" + ",X".repeat(11)).split(",", -1));
    rows.add(("900000" + ",X".repeat(11)).split(",", -1));

    Run run = replay(PINS, rows);

    assertThat(run.rows()).containsExactly("Hello there", "");
    assertThat(run.values("cause")).isEmpty();
  }

  /** The nibbles are 100 us apart. In the last case the one that ends "H" is missing. */
  @ParameterizedTest
  @CsvSource({
    "48656C6C6F207, 60,   note",
    "48656C6C6F207, 5000, warning",
    "4656C6C6F2074, 60,   warning"
  })
  void halfAByteAtTheEndIsNoFaultIfItsOtherHalfWasNotYetDue(
      String text, int silence, String severity) throws IOException {
    String startUp = "3332280C06";
    List<String[]> rows = new ArrayList<>();
    for (int i = 0; i < startUp.length() + text.length(); i++) {
      int nibble = Character.digit((startUp + text).charAt(i), 16);
      int time = 100 * i + 5_000 * Math.min(i, 4);
      for (int after :
          i + 1 < startUp.length() + text.length() ? List.of(0, 1, 2) : List.of(0, 1, 2, silence)) {
        rows.add(
            "%d,%d,%d,%d,%d,%d,%d"
                .formatted(
                    time + after,
                    i < startUp.length() ? 0 : 1,
                    after == 1 ? 1 : 0,
                    nibble & 1,
                    nibble >> 1 & 1,
                    nibble >> 2 & 1,
                    nibble >> 3)
                .split(",", -1));
      }
    }

    assertThat(replay("RS,E,DB4,DB5,DB6,DB7", rows).rules(severity)).contains("partial-transfer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RS", "E", "DB2", "DB7"})
  void anEmptyColumnOfAPinIsRefused(String pin) throws IOException {
    assertThat(replay(PINS, without(pin)).refusal()).contains("column \"" + pin + "\" is empty");
  }

  @Test
  void anEmptyColumnIsNamedWhereNoWiringIsFound() throws IOException {
    assertThat(replay("a,b,c,f,g,h,i,j,k,l,n", without("E")).refusal()).contains("\"b\" is empty");
  }

  @Test
  void anEmptyColumnOfAPinThatMayBeTiedDoesNoHarm() throws IOException {
    assertThat(replay(PINS, without("RW")).rows()).containsExactly("Hello there", "");
  }
}
